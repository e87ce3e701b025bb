/** Evaluations on other threads: time limits, workers and stragglers. */
@NullMarked
package org.paretosampling.core.internal.parallel;

import org.jspecify.annotations.NullMarked;
