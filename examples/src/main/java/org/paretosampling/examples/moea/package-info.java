/** Short programs to copy, which need only moea-pss. */
@NullMarked
package org.paretosampling.examples.moea;

import org.jspecify.annotations.NullMarked;
