/** The pss command. Its flags are public; these classes are not. */
@NullMarked
package org.paretosampling.examples.cli;

import org.jspecify.annotations.NullMarked;
