/** What the calls that a run has paid for say about its result: slopes, the cost of limits, and a front's landmarks. */
@NullMarked
package org.paretosampling.cli.explain;

import org.jspecify.annotations.NullMarked;
