/** Parts that the study command shares. Not public API: anything here may change in any release. */
@NullMarked
package org.paretosampling.jmetal.internal;

import org.jspecify.annotations.NullMarked;
