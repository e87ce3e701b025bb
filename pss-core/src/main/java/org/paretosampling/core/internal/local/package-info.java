/** The local search that steps by models of the objective and the constraints. */
@NullMarked
package org.paretosampling.core.internal.local;

import org.jspecify.annotations.NullMarked;
