/** APSS under noise: repeated calls, their estimates, and a search that follows smoothed values. */
@NullMarked
package org.paretosampling.core.internal.noisy;

import org.jspecify.annotations.NullMarked;
