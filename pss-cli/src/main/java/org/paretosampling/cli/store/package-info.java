/** Keeps a study's runs in a folder. */
@NullMarked
package org.paretosampling.cli.store;

import org.jspecify.annotations.NullMarked;
