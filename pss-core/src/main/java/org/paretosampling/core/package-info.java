/** The ask-and-tell engine of PSS and APSS, which knows no framework. */
@NullMarked
package org.paretosampling.core;

import org.jspecify.annotations.NullMarked;
