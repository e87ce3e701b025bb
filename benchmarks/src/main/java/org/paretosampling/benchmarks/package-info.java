/** The benchmarks of search quality. Not public API. */
@NullMarked
package org.paretosampling.benchmarks;

import org.jspecify.annotations.NullMarked;
