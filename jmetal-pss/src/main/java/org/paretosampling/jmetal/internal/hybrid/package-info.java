/** Runs jMetal's algorithms as stages. */
@NullMarked
package org.paretosampling.jmetal.internal.hybrid;

import org.jspecify.annotations.NullMarked;
