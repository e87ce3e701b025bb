/** Evaluates candidates, inline or through the user's evaluator. */
@NullMarked
package org.paretosampling.jmetal.internal.evaluation;

import org.jspecify.annotations.NullMarked;
