/** Tables, plots and pages, in which any text stays text. */
@NullMarked
package org.paretosampling.cli.render;

import org.jspecify.annotations.NullMarked;
