/** The paper's rivals, and the spiral partner that it proposes. */
@NullMarked
package org.paretosampling.core.internal.rival;

import org.jspecify.annotations.NullMarked;
