/** The journal: each evaluation on disk at once, and runs resumed from it. */
@NullMarked
package org.paretosampling.core.internal.journal;

import org.jspecify.annotations.NullMarked;
