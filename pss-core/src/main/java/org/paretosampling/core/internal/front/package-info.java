/** The searcher that moves along a front, for several objectives. */
@NullMarked
package org.paretosampling.core.internal.front;

import org.jspecify.annotations.NullMarked;
