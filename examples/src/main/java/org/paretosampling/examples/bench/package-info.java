/** The benchmarks of search quality and scale. Not public API. */
@NullMarked
package org.paretosampling.examples.bench;

import org.jspecify.annotations.NullMarked;
