/** Translates jMetal's solutions and problems. */
@NullMarked
package org.paretosampling.jmetal.internal.solution;

import org.jspecify.annotations.NullMarked;
