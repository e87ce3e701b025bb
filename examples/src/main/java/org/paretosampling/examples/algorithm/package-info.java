/** Two algorithms as a user would write them for {@code pss compare}. */
@NullMarked
package org.paretosampling.examples.algorithm;

import org.jspecify.annotations.NullMarked;
