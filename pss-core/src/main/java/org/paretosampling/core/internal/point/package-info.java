/** Evaluated points, their ranking and the archive. */
@NullMarked
package org.paretosampling.core.internal.point;

import org.jspecify.annotations.NullMarked;
