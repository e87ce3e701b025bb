/** The list of our methods, with their defaults and revisions. */
@NullMarked
package org.paretosampling.core.internal.method;

import org.jspecify.annotations.NullMarked;
