/** Reads and writes state and files. */
@NullMarked
package org.paretosampling.core.internal.io;

import org.jspecify.annotations.NullMarked;
