/** Translates between values and keys in the unit cube. */
@NullMarked
package org.paretosampling.core.internal.encoding;

import org.jspecify.annotations.NullMarked;
