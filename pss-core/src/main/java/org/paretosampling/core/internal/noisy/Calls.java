package org.paretosampling.core.internal.noisy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Precision;
import org.paretosampling.core.internal.point.SavedPoints;
import org.paretosampling.core.internal.point.Verdict;

/** All the calls of one design. */
final class Calls {
    private static final double NORMAL_95 = 1.959964;

    /** By degrees of freedom. They are slow to compute. */
    private static final Map<Integer, Double> STUDENT_95 = new ConcurrentHashMap<>();

    private final Encoding encoding;
    private final double[] design;
    private final List<Sample> objectives;
    private final List<Sample> costs;
    private final List<Sample> constraints;
    private final List<Sample> distances;

    /** The violation of each call that worked, if no constraint's value shows it, and otherwise 0. */
    private final Sample unexplained = new Sample();

    /** The first cost of each call since the race began. The earlier calls are why the design is in it, so they flatter it. */
    private Sample raced = new Sample();

    /** A call that worked, if any has, with its framework's solution and the variables as the problem left them. */
    private @Nullable Evaluated example;

    private int made;

    /** The standard errors, once they have been asked for. */
    private double[] errors = {};

    Calls(Encoding encoding, double[] design) {
        this.encoding = encoding;
        this.design = design.clone();
        this.objectives = samples(encoding.objectives());
        this.costs = samples(encoding.objectives());
        this.constraints = samples(encoding.space().constraints());
        this.distances = samples(2 * encoding.space().constraints());
    }

    private static List<Sample> samples(int count) {
        return Stream.generate(Sample::new).limit(count).toList();
    }

    /** The violation of an infeasible call whose constraints all seem to hold, as a framework may judge one. */
    static double unexplainedViolation(Outcome call, int constraints) {
        return IntStream.range(0, constraints).anyMatch(i -> call.excess(i) > 0) ? 0 : call.violation();
    }

    void add(Outcome call) {
        made++;
        errors = new double[0];
        if (example == null || example.isNaN()) {
            example = call.keep();
        }
        if (call.isNaN()) {
            return;
        }
        double[] told = call.objectives();
        for (int i = 0; i < told.length; i++) {
            objectives.get(i).add(told[i]);
            costs.get(i).add(Double.isNaN(told[i]) ? Double.NaN : call.cost(i));
        }
        raced.add(call.cost(0));
        double[] values = call.constraints();
        IntStream.range(0, values.length).forEach(i -> constraints.get(i).add(values[i]));
        IntStream.range(0, distances.size()).forEach(side -> distances.get(side).add(call.distance(side)));
        unexplained.add(unexplainedViolation(call, values.length));
    }

    /** The variables as they were asked. Not a copy. */
    double[] design() {
        return design;
    }

    /** The number of calls, with those that failed. */
    int made() {
        return made;
    }

    int worked() {
        return unexplained.size();
    }

    Sample cost(int objective) {
        return costs.get(objective);
    }

    void beginRace() {
        raced = new Sample();
    }

    /** Its first costs since the race began, or all of them before that. */
    Sample raced() {
        return raced;
    }

    Sample constraint(int i) {
        return constraints.get(i);
    }

    /**
     * The design as the search should rank it.
     *
     * @param extra what to add to each robust mean cost, and then each constraint's margin
     */
    Evaluated rating(double[] extra) {
        double[] rated = new double[costs.size()];
        Arrays.setAll(rated, i -> costs.get(i).robustMean() + extra[i]);
        double[] sides = means(distances);
        for (int side = 0; side < sides.length; side += 2) {
            double margin = withinBand(extra[rated.length + side / 2], sides[side], sides[side + 1]);
            sides[side] += margin;
            sides[side + 1] += margin;
        }
        return point(rated, sides).keep();
    }

    /** Limits a margin so that half of the room between two bounds is left. The distances add up to minus that room. */
    static double withinBand(double margin, double aboveUpper, double belowLower) {
        double room = -(aboveUpper + belowLower);
        return room >= 0 ? Math.min(margin, room / 4) : margin;
    }

    /** Whether the mean of each constraint holds its limit, with no margin. */
    boolean seemsFeasible() {
        return rating(new double[costs.size() + constraints.size()]).isFeasible();
    }

    /**
     * The design as the user should see it, with the plain mean of each output.
     *
     * @param proven a rating with margins, which must be feasible too
     */
    Evaluated report(Evaluated proven, boolean confirmed) {
        if (errors.length == 0) {
            errors = Stream.concat(objectives.stream(), constraints.stream())
                    .mapToDouble(Calls::standardError)
                    .toArray();
        }
        double[] sides = means(distances);
        Arrays.setAll(sides, side -> Math.max(sides[side], proven.distance(side)));
        Candidate means = point(means(costs), sides);
        Evaluated shown = Objects.requireNonNull(example);
        means.place(shown.values());
        return means.keep().with(new Precision(errors, worked(), confirmed, shown));
    }

    /** It is widened by Student's t, so that 1.96 of them give a 95% interval however few the calls are. */
    private static double standardError(Sample sample) {
        int size = sample.size();
        if (size < 2 || !Double.isFinite(sample.mean())) {
            return Double.NaN;
        }
        double student = STUDENT_95.computeIfAbsent(
                size - 1, freedom -> new TDistribution(null, freedom).inverseCumulativeProbability(0.975));
        return student / NORMAL_95 * Math.sqrt(sample.squares() / (size - 1) / size);
    }

    private Candidate point(double[] meanCosts, double[] sides) {
        Candidate point = new Candidate(encoding);
        point.place(design);
        double violation = unexplained.robustMean();
        for (double side : sides) {
            violation += side > 0 ? side : 0;
        }
        point.set(new Verdict(means(objectives), meanCosts, means(constraints), sides, violation));
        return point;
    }

    private static double[] means(List<Sample> samples) {
        return samples.stream().mapToDouble(Sample::mean).toArray();
    }

    /** Saves or restores a list of designs in place. */
    static void sync(State state, Encoding encoding, List<Calls> all) {
        Calls blank = new Calls(encoding, new double[encoding.valueCount()]);
        state.syncList(all, blank, old -> {
            Calls calls = state.isSaving() ? old : new Calls(encoding, old.design);
            state.sync(calls.design);
            Stream.of(
                            calls.objectives,
                            calls.costs,
                            calls.constraints,
                            calls.distances,
                            List.of(calls.unexplained, calls.raced))
                    .forEach(samples -> samples.forEach(sample -> sample.sync(state)));
            calls.example = new SavedPoints(state, encoding).syncOptional(calls.example);
            calls.made = state.sync(calls.made);
            return calls;
        });
    }
}
