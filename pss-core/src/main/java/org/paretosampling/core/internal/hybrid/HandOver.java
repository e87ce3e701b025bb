package org.paretosampling.core.internal.hybrid;

import java.util.List;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Evaluated;

/**
 * What a stage starts with.
 *
 * @param seeds varied points, best first; none at the start of a run
 * @param budget the evaluations that the stage should plan for
 * @param round how many times the stages have all ended with budget to spare
 * @param seed for the stage's random numbers
 * @param scale the size of step that suits the best seed, as a share of each range; 0 if unknown
 */
public record HandOver(Encoding encoding, List<Evaluated> seeds, int budget, int round, long seed, double scale) {}
