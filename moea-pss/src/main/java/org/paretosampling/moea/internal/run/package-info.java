/** Fits a search into the framework's run: its plan, population, start points and checkpoints. */
@NullMarked
package org.paretosampling.moea.internal.run;

import org.jspecify.annotations.NullMarked;
