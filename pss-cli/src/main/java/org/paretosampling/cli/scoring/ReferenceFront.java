package org.paretosampling.cli.scoring;

import java.util.List;

/**
 * The best front of a problem, as costs. For one objective it is the optimum.
 *
 * @param source where it is from, as words for the report
 * @param points empty if the front is unknown
 * @param ends points of the true front that lie beyond those, and so widen the hypervolume's box
 */
public record ReferenceFront(String source, List<double[]> points, List<double[]> ends) {
    /** Whether it can scale several objectives. */
    public boolean hasExtent() {
        return points.size() > 1 && points.get(0).length > 1;
    }
}
