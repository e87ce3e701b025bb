/** The problems of the PSS paper as plain functions. */
@NullMarked
package org.paretosampling.problems;

import org.jspecify.annotations.NullMarked;
