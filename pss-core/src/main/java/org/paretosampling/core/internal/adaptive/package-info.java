/** The strategies of APSS. Not public API. */
@NullMarked
package org.paretosampling.core.internal.adaptive;

import org.jspecify.annotations.NullMarked;
