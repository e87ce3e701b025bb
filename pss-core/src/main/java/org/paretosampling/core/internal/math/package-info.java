/** Numerical routines that know nothing of a search. */
@NullMarked
package org.paretosampling.core.internal.math;

import org.jspecify.annotations.NullMarked;
