package org.paretosampling.cli.explain;

import java.util.Optional;

/**
 * What one limit costs.
 *
 * @param limit what it limits, and on which side, such as "stress, max"
 * @param eased its value once it is eased
 * @param gain by how much the objective would then improve, unless the calls cannot tell
 * @param doubt why they cannot; empty if they can
 */
public record Price(String limit, Kind kind, double value, double eased, Optional<Uncertain> gain, String doubt) {
    /** Where the problem file states it. */
    public enum Kind {
        CONSTRAINT,
        RULE,
        BOUND
    }

    /** The gain for a unit of the limit, which is its Lagrange multiplier. */
    public Optional<Uncertain> perUnit() {
        return gain.map(each -> each.times(1 / Math.abs(eased - value)));
    }
}
