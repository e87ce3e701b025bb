/** Short programs to copy, which need only jmetal-pss. */
@NullMarked
package org.paretosampling.examples.jmetal;

import org.jspecify.annotations.NullMarked;
