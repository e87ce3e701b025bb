/** The command {@code pss compare}. */
@NullMarked
package org.paretosampling.cli.compare;

import org.jspecify.annotations.NullMarked;
