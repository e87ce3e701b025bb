/** Short programs to copy, the study command and the benchmarks. */
@NullMarked
package org.paretosampling.examples;

import org.jspecify.annotations.NullMarked;
