package org.paretosampling.cli.optimize;

import java.time.Duration;
import java.util.Optional;
import org.paretosampling.core.internal.engine.Target;

/**
 * What a run may use, and what ends it.
 *
 * @param budget counts the evaluations of earlier runs in the folder too; {@link #ENDLESS} if only the time counts
 */
record Limits(int workers, int budget, Optional<Duration> time, Target target) {
    static final int ENDLESS = Integer.MAX_VALUE;
}
