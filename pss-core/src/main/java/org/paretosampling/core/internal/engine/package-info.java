/** Runs a strategy on an exact budget, and saves it. */
@NullMarked
package org.paretosampling.core.internal.engine;

import org.jspecify.annotations.NullMarked;
