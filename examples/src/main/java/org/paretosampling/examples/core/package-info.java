/** Short programs to copy, which need only pss-core. */
@NullMarked
package org.paretosampling.examples.core;

import org.jspecify.annotations.NullMarked;
