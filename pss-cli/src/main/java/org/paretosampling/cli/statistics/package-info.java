/** Samples, ties, and the tests on one problem and across several. */
@NullMarked
package org.paretosampling.cli.statistics;

import org.jspecify.annotations.NullMarked;
