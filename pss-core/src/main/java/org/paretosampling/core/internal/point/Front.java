package org.paretosampling.core.internal.point;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.paretosampling.core.internal.io.State;

/** The costs of an archive's feasible members at one moment, against which later points are measured. */
public final class Front {
    private final List<double[]> members = new ArrayList<>();
    private double[] ranges = {};

    public void clear() {
        members.clear();
    }

    public void setTo(Archive archive) {
        members.clear();
        archive.members().stream().filter(Outcome::isFeasible).forEach(member -> members.add(member.costs));
        measure();
    }

    private void measure() {
        ranges = new double[members.isEmpty() ? 0 : members.get(0).length];
        for (int i = 0; i < ranges.length; i++) {
            int objective = i;
            DoubleSummaryStatistics costs =
                    members.stream().mapToDouble(member -> member[objective]).summaryStatistics();
            ranges[i] = costs.getMax() - costs.getMin();
        }
    }

    public boolean isEmpty() {
        return members.isEmpty();
    }

    /** Its range in each objective; none if it is empty. */
    public double[] extents() {
        return members.isEmpty() ? new double[0] : ranges.clone();
    }

    /** How far the point lies beyond the front, as a share of its extent up to 1: the additive ε-indicator. */
    public double lead(Outcome point) {
        double lead = point.isFeasible() ? 1 : 0;
        for (int k = 0; k < members.size() && lead > 0; k++) {
            double most = 0;
            for (int i = 0; i < ranges.length; i++) {
                double ahead = (members.get(k)[i] - point.cost(i)) / ranges[i];
                most = ahead > most ? ahead : most;
            }
            lead = Math.min(lead, most);
        }
        return lead;
    }

    public void sync(State state) {
        state.syncArrays(members);
        measure();
    }
}
