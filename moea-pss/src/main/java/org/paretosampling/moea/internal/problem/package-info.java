/** The paper's problems in the framework's form. */
@NullMarked
package org.paretosampling.moea.internal.problem;

import org.jspecify.annotations.NullMarked;
