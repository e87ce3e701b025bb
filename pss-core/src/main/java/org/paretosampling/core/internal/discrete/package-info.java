/** The searcher that walks between neighbours in a discrete space. */
@NullMarked
package org.paretosampling.core.internal.discrete;

import org.jspecify.annotations.NullMarked;
