/** The tables, CSV files and page that a comparison ends with. */
@NullMarked
package org.paretosampling.cli.report;

import org.jspecify.annotations.NullMarked;
