/** Makes a study's runs in either framework, and records them by the same rules. */
@NullMarked
package org.paretosampling.cli.study;

import org.jspecify.annotations.NullMarked;
