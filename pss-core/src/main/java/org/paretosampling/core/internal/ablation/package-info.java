/** The switches by which the benchmarks show what each part of APSS earns. */
@NullMarked
package org.paretosampling.core.internal.ablation;

import org.jspecify.annotations.NullMarked;
