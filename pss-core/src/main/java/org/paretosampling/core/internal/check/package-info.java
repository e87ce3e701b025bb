/** Refuses bad input, looks up names and gives warnings. */
@NullMarked
package org.paretosampling.core.internal.check;

import org.jspecify.annotations.NullMarked;
