/** Reruns the paper's tables. */
@NullMarked
package org.paretosampling.cli.paper;

import org.jspecify.annotations.NullMarked;
