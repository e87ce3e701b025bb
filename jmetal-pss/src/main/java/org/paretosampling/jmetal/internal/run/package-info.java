/** What a builder hands to its run: budget, checkpoint and search. */
@NullMarked
package org.paretosampling.jmetal.internal.run;

import org.jspecify.annotations.NullMarked;
