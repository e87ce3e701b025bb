/** The formulas of a problem file, and the templates that hold them. */
@NullMarked
package org.paretosampling.cli.formula;

import org.jspecify.annotations.NullMarked;
