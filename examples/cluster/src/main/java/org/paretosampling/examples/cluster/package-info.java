/** Evaluation on an Apache Ignite cluster. */
@NullMarked
package org.paretosampling.examples.cluster;

import org.jspecify.annotations.NullMarked;
