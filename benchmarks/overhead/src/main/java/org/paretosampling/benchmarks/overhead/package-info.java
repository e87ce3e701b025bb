/** What the optimisers cost in time and memory. Not public API. */
@NullMarked
package org.paretosampling.benchmarks.overhead;

import org.jspecify.annotations.NullMarked;
