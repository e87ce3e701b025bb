/** What the optimisers cost in time and memory. Not public API. */
@NullMarked
package org.paretosampling.examples.overhead;

import org.jspecify.annotations.NullMarked;
