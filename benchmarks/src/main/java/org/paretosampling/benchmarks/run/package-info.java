/** Runs an optimiser on those problems. */
@NullMarked
package org.paretosampling.benchmarks.run;

import org.jspecify.annotations.NullMarked;
