/** The command {@code pss optimize}: one run on an outside program. */
@NullMarked
package org.paretosampling.cli.optimize;

import org.jspecify.annotations.NullMarked;
