/** The tables that {@code pss bench} prints. */
@NullMarked
package org.paretosampling.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
