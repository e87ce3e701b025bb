/** The program that examples/truss.toml describes for {@code pss optimize}. */
@NullMarked
package org.paretosampling.examples.simulator;

import org.jspecify.annotations.NullMarked;
