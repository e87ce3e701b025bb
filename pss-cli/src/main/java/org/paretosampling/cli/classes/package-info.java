/** Loads a user's own classes, and tells when they have been edited. */
@NullMarked
package org.paretosampling.cli.classes;

import org.jspecify.annotations.NullMarked;
