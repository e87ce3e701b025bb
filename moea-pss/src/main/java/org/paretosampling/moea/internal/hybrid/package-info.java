/** Runs the framework's algorithms as stages. */
@NullMarked
package org.paretosampling.moea.internal.hybrid;

import org.jspecify.annotations.NullMarked;
