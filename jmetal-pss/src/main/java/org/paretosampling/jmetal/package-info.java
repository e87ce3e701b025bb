/** PSS, APSS and hybrids for jMetal. */
@NullMarked
package org.paretosampling.jmetal;

import org.jspecify.annotations.NullMarked;
