package org.paretosampling.core.internal.engine;

import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Outcome;

/** A strategy for noisy outputs. It fills the archive of its context itself, and reports estimates in place of calls. */
public interface Estimator extends Strategy {
    /** Takes every call, whoever made it, as soon as it is counted. Tells whether its design has entered the archive. */
    boolean observe(Outcome call);

    /** The result as it stands. Asking changes nothing, so watching a run does not alter it. */
    Archive estimates();

    /** Makes it confirm a design as soon as that seems to reach the target. */
    void aimAt(Target target);
}
