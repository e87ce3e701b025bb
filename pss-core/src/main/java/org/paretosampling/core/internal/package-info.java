/** What the adapters share. Not public API: anything here may change in any release. */
@NullMarked
package org.paretosampling.core.internal;

import org.jspecify.annotations.NullMarked;
