/** An outside program as a problem: its file, its processes and its output. */
@NullMarked
package org.paretosampling.cli.program;

import org.jspecify.annotations.NullMarked;
