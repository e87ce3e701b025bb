/** The pss command. Its flags are public; no class of this module is. */
@NullMarked
package org.paretosampling.cli;

import org.jspecify.annotations.NullMarked;
