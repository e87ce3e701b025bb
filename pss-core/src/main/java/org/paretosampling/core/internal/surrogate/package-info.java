/** The searcher that fits models to the remembered points, and calls where they promise most. */
@NullMarked
package org.paretosampling.core.internal.surrogate;

import org.jspecify.annotations.NullMarked;
