/** The strategies that the paper defines or proposes. */
@NullMarked
package org.paretosampling.core.internal.published;

import org.jspecify.annotations.NullMarked;
