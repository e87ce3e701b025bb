/** Translates and evaluates the framework's solutions. */
@NullMarked
package org.paretosampling.moea.internal.solution;

import org.jspecify.annotations.NullMarked;
