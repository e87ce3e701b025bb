/** APSS: which searchers a problem gets, and which of them proposes next. */
@NullMarked
package org.paretosampling.core.internal.adaptive;

import org.jspecify.annotations.NullMarked;
