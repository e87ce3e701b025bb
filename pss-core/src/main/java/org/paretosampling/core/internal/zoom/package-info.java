/** The searcher for bounds that are far too generous. */
@NullMarked
package org.paretosampling.core.internal.zoom;

import org.jspecify.annotations.NullMarked;
