/** Builds jMetal's own algorithms by name, repeatably. */
@NullMarked
package org.paretosampling.jmetal.internal.peer;

import org.jspecify.annotations.NullMarked;
