/** Runs, stores and summarises a comparison. */
@NullMarked
package org.paretosampling.cli.study;

import org.jspecify.annotations.NullMarked;
