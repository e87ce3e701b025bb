/** Translates the checkpoints of earlier releases into the present format, so that no other package knows them. */
@NullMarked
package org.paretosampling.core.internal.legacy;

import org.jspecify.annotations.NullMarked;
