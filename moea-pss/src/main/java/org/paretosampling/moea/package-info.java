/** PSS, APSS and hybrids for MOEA Framework. */
@NullMarked
package org.paretosampling.moea;

import org.jspecify.annotations.NullMarked;
