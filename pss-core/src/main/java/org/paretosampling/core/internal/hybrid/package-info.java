/** Hybrids, apart from any framework. Not public API. */
@NullMarked
package org.paretosampling.core.internal.hybrid;

import org.jspecify.annotations.NullMarked;
