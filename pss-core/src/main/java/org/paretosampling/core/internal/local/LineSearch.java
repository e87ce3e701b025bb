package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.math.Vectors;

/** Looks along a step for a point of lower merit, bending the path back onto curved constraints. */
final class LineSearch {
    private static final double SUFFICIENT = 1e-4;

    /** A point that is so many steps outside the constraints' models is past a pole, from which the way back is slow. */
    private static final double MOST_STRAYING = 10;

    /** The merit counts as falling in a straight line if its parabola is lowest more than so many lengths away. */
    private static final double STRAIGHT = 5;

    private static final int MOST_RETREATS = 8;
    private static final int MOST_REFINEMENTS = 6;
    private static final int MOST_CORRECTIONS = 3;

    /** A correction aims further inside by this share of what the last try missed. */
    private static final double OVERSHOOT = 0.1;

    /** The multiples of a length that the spare places of a generation try, the likeliest first. */
    private static final double[] OTHER_LENGTHS = {0.5, 0.25, 2, 0.125, 4, 1 / 16.0, 1 / 32.0, 1 / 64.0};

    /** As shares of the step. */
    private static final double[] WIDER_MARGINS = {0.2, 0.01};

    private final Merit merit;
    private final Models models;
    private final Models.Step step;
    private final Samples samples;
    private final Differences differences;
    private final Descent.Terms terms;
    private final double start;
    private final double promise;
    private double[] bend;
    private double length = 1;
    private double tooFar = Double.POSITIVE_INFINITY;
    private boolean blocked;
    private boolean strayed;

    LineSearch(Merit merit, Samples samples, Differences differences, Descent.Terms terms) {
        this.merit = merit;
        this.models = merit.models();
        this.step = merit.step();
        this.samples = samples;
        this.differences = differences;
        this.terms = terms;
        this.start = merit.atStart();
        this.promise = merit.promise();
        this.bend = new double[step.move().length];
    }

    /** The multiple of the step that was taken. */
    double length() {
        return length;
    }

    /** Whether it ran into a wall that no model knows. */
    boolean wasBlocked() {
        return blocked;
    }

    /** Whether the whole step violated a constraint. */
    boolean strayed() {
        return strayed;
    }

    Reply<Optional<Sample>> run() {
        return sample(at(1))
                .then(first -> {
                    strayed = !models.isWall(first) && models.distance(first) > 0;
                    return terms.mechanisms().contains(Mechanism.CORRECTIONS)
                            ? corrected(first, first, Double.POSITIVE_INFINITY, new double[first.y().length], 0)
                            : Reply.of(first);
                })
                .then(trial -> retreat(trial, 0));
    }

    private Reply<Optional<Sample>> retreat(Sample trial, int retreats) {
        if (isEnough(trial)) {
            boolean free = !step.restoring() && IntStream.of(models.modelled).allMatch(i -> step.multipliers()[i] == 0);
            return (terms.batched() ? Reply.of(bestOfAllLengths(trial)) : free ? refined(trial, 0) : Reply.of(trial))
                    .map(Optional::of);
        }
        blocked |= models.isWall(trial);
        if (retreats == MOST_RETREATS || length * promise < merit.noise()) {
            return Reply.of(Optional.empty());
        }
        double share = Double.isFinite(merit.of(trial)) ? Math.max(0.1, Math.min(0.5, vertex(trial) / length)) : 0.3;
        tooFar = length;
        // The spare places of a generation have gone to the halved lengths.
        length *= terms.batched() ? Math.pow(2, Math.rint(Math.log(share) / Math.log(2))) : share;
        return sample(at(length)).then(nearer -> retreat(nearer, retreats + 1));
    }

    private double[] at(double t) {
        return inBox(Vectors.plus(Vectors.plus(models.here.x(), t, step.move()), t * t, bend));
    }

    private static double[] inBox(double[] x) {
        Arrays.setAll(x, j -> Math.max(0, Math.min(1, x[j])));
        return x;
    }

    private Reply<Sample> sample(double[] x) {
        return samples.get(x, () -> {
            List<double[]> others = DoubleStream.of(OTHER_LENGTHS)
                    .mapToObj(factor -> at(factor * length))
                    .toList();
            List<double[]> likely = new ArrayList<>(furtherInside());
            likely.addAll(differences.points(x));
            likely.addAll(others);
            others.forEach(other -> likely.addAll(differences.points(other)));
            return likely;
        });
    }

    /**
     * Steps come at a curved constraint from outside, and corrections would each take a round. So that even a short run has
     * a feasible result, the step is also tried with wider margins.
     */
    private List<double[]> furtherInside() {
        if (models.distance(models.here) == 0 || step.restoring()) {
            return List.of();
        }
        double size = Vectors.norm(step.move());
        return DoubleStream.of(WIDER_MARGINS)
                .mapToObj(share ->
                        models.withMargins(models.here.y(), i -> merit.margins()[i] + share * size * models.norms[i]))
                .flatMap(aimed -> models.step(aimed).stream())
                .map(inside -> inBox(Vectors.plus(models.here.x(), 1, inside.move())))
                .toList();
    }

    /** Of the lengths that a wide generation has tried at once, those whose slopes came with them cost no further round. */
    private Sample bestOfAllLengths(Sample enough) {
        Sample best = enough;
        for (double t : OTHER_LENGTHS) {
            Sample other = samples.find(at(t));
            if (other != null
                    && merit.of(other) < merit.of(best)
                    && isEnough(other)
                    && differences.points(other.x()).stream().allMatch(x -> samples.find(x) != null)) {
                best = other;
                length = t;
            }
        }
        return best;
    }

    private boolean isEnough(Sample sample) {
        // The merit has no penalty yet for a constraint that has never been active.
        boolean far = models.distance(sample)
                > models.distance(models.here) + MOST_STRAYING * length * Vectors.norm(step.move());
        return !far && merit.of(sample) < start - SUFFICIENT * length * promise + merit.noise();
    }

    /** Where the parabola through the start, its slope and the sample at the present length is lowest. */
    private double vertex(Sample sample) {
        double bow = merit.of(sample) - start + promise * length;
        return bow > 0 ? promise * length * length / (2 * bow) : Double.POSITIVE_INFINITY;
    }

    /**
     * A gradient costs n evaluations, so a few more for a much better length pay. While the merit still falls in a straight
     * line, it looks further for the bend, as a step that stops short of a kink teaches the curvature nothing (Lewis and
     * Overton, 2013).
     */
    private Reply<Sample> refined(Sample best, int refinements) {
        boolean straight = vertex(best) > STRAIGHT * length;
        double wanted = Math.min(4 * length, vertex(best));
        double t = wanted < tooFar ? wanted : (length + tooFar) / 2;
        if (refinements == MOST_REFINEMENTS
                || !(promise * length > 100 * merit.noise())
                || (!straight && Math.abs(Math.log(t / length)) < 0.3)
                || Arrays.equals(at(t), best.x())) {
            return Reply.of(best);
        }
        return sample(at(t)).then(other -> {
            boolean better = merit.of(other) < merit.of(best);
            if (!other.isFeasible() || !(better || straight)) {
                return Reply.of(best);
            } else if (!better && !isEnough(other)) {
                tooFar = t;
                return refined(best, refinements + 1);
            }
            length = t;
            return better ? refined(other, refinements + 1) : Reply.of(other);
        });
    }

    /**
     * Second-order corrections (Fletcher, 1982): the step again, with what the linear models missed added to the
     * constraints. They go on while they halve the violation, so that even a short run has feasible points.
     */
    private Reply<Sample> corrected(Sample best, Sample latest, double before, double[] missedBefore, int corrections) {
        double distance = models.distance(latest);
        if (corrections == MOST_CORRECTIONS
                || models.isWall(latest)
                || distance == 0
                || distance > before / 2
                || (terms.batched() && isEnough(best))) {
            return Reply.of(best);
        }
        double[] missed = missedAt(latest);
        double[] correction = correction(missed, Vectors.plus(missed, -1, missedBefore));
        if (correction == null) {
            return Reply.of(best);
        }
        return sample(inBox(Vectors.plus(Vectors.plus(models.here.x(), 1, step.move()), 1, correction)))
                .then(next -> {
                    boolean better = merit.of(next) < merit.of(best) || merit.of(best) == Double.POSITIVE_INFINITY;
                    bend = better ? correction : bend;
                    return corrected(better ? next : best, next, distance, missed, corrections + 1);
                });
    }

    private double[] missedAt(Sample sample) {
        double[] missed = Vectors.plus(sample.y(), -1, models.expected(Vectors.plus(sample.x(), -1, models.here.x())));
        Arrays.setAll(missed, i -> Double.isFinite(missed[i]) ? missed[i] : 0);
        return missed;
    }

    /** None if it would be longer than the step itself. */
    private double @Nullable [] correction(double[] missed, double[] surprise) {
        double[] aimed = models.withMargins(
                Vectors.plus(models.here.y(), 1, missed), i -> merit.margins()[i] + OVERSHOOT * Math.abs(surprise[i]));
        return (step.restoring() ? models.restoringStep(aimed) : models.step(aimed))
                .map(again -> Vectors.plus(again.move(), -1, step.move()))
                .filter(correction -> Vectors.norm(correction) <= Vectors.norm(step.move()))
                .orElse(null);
    }
}
