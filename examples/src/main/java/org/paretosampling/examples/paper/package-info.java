/** Reruns the paper's tables. Not public API. */
@NullMarked
package org.paretosampling.examples.paper;

import org.jspecify.annotations.NullMarked;
