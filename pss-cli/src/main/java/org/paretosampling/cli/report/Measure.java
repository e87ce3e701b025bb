package org.paretosampling.cli.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.paretosampling.cli.scoring.Box;
import org.paretosampling.cli.scoring.ReferenceFront;
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.study.Subject;

/** Scores a run's feasible best points: by their value, by hypervolume or by IGD+. A lower score is always better. */
interface Measure {
    double score(List<double[]> costs);

    /** The factor that turns a score into the figure that is shown. */
    double sign();

    String title();

    /** The measure that the tests on a problem use. Its runs ended with these points between them. */
    static Measure of(Subject.Facts facts, ReferenceFront front, Scoring scoring, List<double[]> allResults) {
        int objectives = facts.goals().size();
        if (objectives == 1) {
            return new Value(facts.sign(0));
        }
        boolean known = front.hasExtent();
        Box span = Box.around(
                known
                        ? Stream.concat(front.points().stream(), front.ends().stream())
                                .toList()
                        : Box.nondominated(allResults),
                objectives,
                scoring);
        return new Volume(span.stretched(scoring.reach(known)), scoring.reach(known), front);
    }

    /** The IGD+ of a front, with each objective scaled to the reference set's range. */
    static ToDoubleFunction<List<double[]>> igdPlus(List<double[]> reference) {
        return Box.around(reference, reference.get(0).length, Scoring.USUAL).igdPlus(reference);
    }

    record Value(double sign) implements Measure {
        @Override
        public double score(List<double[]> costs) {
            return costs.isEmpty() ? Double.POSITIVE_INFINITY : costs.get(0)[0];
        }

        @Override
        public String title() {
            return "best value, " + (sign > 0 ? "lower" : "higher") + " is better";
        }
    }

    /** The box runs from the ideal point to the reference point, which is {@code reach} times as far as the nadir. */
    record Volume(Box box, double reach, ReferenceFront front) implements Measure {
        @Override
        public double score(List<double[]> costs) {
            return -box.hypervolume(costs);
        }

        @Override
        public double sign() {
            return -1;
        }

        @Override
        public String title() {
            return "hypervolume scaled to " + (front.hasExtent() ? "the reference front" : "all runs' joint front")
                    + ", higher is better";
        }
    }

    record Distance(ToDoubleFunction<List<double[]>> indicator) implements Measure {
        @Override
        public double score(List<double[]> costs) {
            return indicator.applyAsDouble(costs);
        }

        @Override
        public double sign() {
            return 1;
        }

        @Override
        public String title() {
            return "IGD+, lower is better";
        }
    }
}
