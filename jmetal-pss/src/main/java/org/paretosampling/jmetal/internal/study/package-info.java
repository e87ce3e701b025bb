/** Runs and tabulates jmetal-lab experiments. */
@NullMarked
package org.paretosampling.jmetal.internal.study;

import org.jspecify.annotations.NullMarked;
