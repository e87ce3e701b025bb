/** The searcher that samples from a learned region, for one objective. */
@NullMarked
package org.paretosampling.core.internal.region;

import org.jspecify.annotations.NullMarked;
