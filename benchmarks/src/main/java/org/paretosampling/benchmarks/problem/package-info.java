/** The problems of the benchmarks, each with its measure of a good result. */
@NullMarked
package org.paretosampling.benchmarks.problem;

import org.jspecify.annotations.NullMarked;
