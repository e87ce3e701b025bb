/** Ways to move a point that several searchers share. */
@NullMarked
package org.paretosampling.core.internal.move;

import org.jspecify.annotations.NullMarked;
