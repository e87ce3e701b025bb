/** Reads names and properties. */
@NullMarked
package org.paretosampling.moea.internal.property;

import org.jspecify.annotations.NullMarked;
