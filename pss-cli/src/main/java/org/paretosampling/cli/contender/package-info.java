/** An algorithm as the user names it, and what made its runs. */
@NullMarked
package org.paretosampling.cli.contender;

import org.jspecify.annotations.NullMarked;
