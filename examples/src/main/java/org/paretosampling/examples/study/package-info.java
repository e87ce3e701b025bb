/** Runs, stores and summarises a comparison. Not public API. */
@NullMarked
package org.paretosampling.examples.study;

import org.jspecify.annotations.NullMarked;
