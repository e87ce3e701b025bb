/** The tables, CSV files and page that a comparison ends with. Not public API. */
@NullMarked
package org.paretosampling.examples.report;

import org.jspecify.annotations.NullMarked;
