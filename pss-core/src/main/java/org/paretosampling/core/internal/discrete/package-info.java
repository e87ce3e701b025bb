/** Moves that suit integers, choices, bits, permutations and subsets, and a walk made of them. */
@NullMarked
package org.paretosampling.core.internal.discrete;

import org.jspecify.annotations.NullMarked;
