/** What the subcommands share: jobs with a progress bar, and common flags. */
@NullMarked
package org.paretosampling.cli.terminal;

import org.jspecify.annotations.NullMarked;
