/** Limits that are known without a simulation, and the ways to move a design that breaks one to an allowed one. */
@NullMarked
package org.paretosampling.core.internal.rule;

import org.jspecify.annotations.NullMarked;
