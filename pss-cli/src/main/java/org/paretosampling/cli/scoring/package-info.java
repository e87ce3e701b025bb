/** What a study's runs are measured against: reference fronts, and the rule for the hypervolume's reference point. */
@NullMarked
package org.paretosampling.cli.scoring;

import org.jspecify.annotations.NullMarked;
