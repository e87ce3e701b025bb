package org.paretosampling.core.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Curvature;
import org.paretosampling.core.internal.math.Vectors;

/**
 * One run of sequential quadratic programming, from a start to where its models have no more to give. It measures
 * slopes, takes the step that its {@link Models} advise within a trust region, and repeats. When no step helps, it
 * measures the noise and tries again with central differences.
 */
final class Descent {
    private static final double FIRST_RADIUS = 0.3;

    /** A descent that is behind its rival ends when a step promises less than this share of the gap. */
    private static final double HOPELESS = 0.03;

    // With more blur than this, ranks do better. Under constraints they do so much later.
    private static final double MOST_BLUR = 3e-5;
    private static final double MOST_BLUR_IF_CONSTRAINED = 1e-2;

    /** Up to this blur, second differences still show the curvature. */
    private static final double BLUR_FOR_CURVATURE = 1e-9;

    /**
     * What all descents of a run share.
     *
     * @param resolution the least change of each key
     * @param batched whether evaluations come in generations, so that single ones are dear
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    record Terms(double[] resolution, Room room, boolean batched, Set<Mechanism> mechanisms) {}

    /** The names are part of the checkpoint format. */
    private enum Move {
        PROBE,
        SLOPES,
        STEP,
        RECOVERY,
        OVER
    }

    final Samples samples;
    final Progress progress = new Progress();
    private final Terms terms;
    private final int n;
    private final int outputs;
    private final Differences differences;
    private final Curvature curvature;
    private Move next = Move.PROBE;
    private Sample here;
    private Sample rival;
    private Noise noise;
    private double[][] gradients;
    private double[] multipliers;
    private double[] ruleMultipliers;
    private double[] penalties;
    private double[] lastStep;
    private double radius = FIRST_RADIUS;
    private boolean lastStepWhole;
    private boolean knowsCurvature;
    private boolean smooth;
    private boolean recovering;
    private boolean lastTry;

    /**
     * @param rival the best point so far, or a blank if this descent is to go on regardless
     * @param smooth whether an earlier descent has found no noise
     */
    Descent(Terms terms, Sample start, Sample rival, boolean smooth) {
        this.terms = terms;
        this.n = start.x().length;
        this.outputs = start.y().length;
        this.samples = new Samples(terms.room(), outputs);
        this.here = start;
        this.rival = rival;
        this.smooth = smooth || !terms.mechanisms().contains(Mechanism.NOISE_PROBE);
        // Under constraints, the cost's own curvature says little of the Lagrangian's.
        boolean bends = outputs == 1 && terms.mechanisms().contains(Mechanism.FIRST_CURVATURE);
        this.differences = new Differences(terms, bends ? Differences.FOR_CURVATURE : Differences.FINE, bends);
        this.curvature = new Curvature(n);
        this.noise = Noise.none(outputs);
        this.gradients = new double[outputs][n];
        this.multipliers = new double[outputs];
        this.ruleMultipliers = new double[terms.room().sides()];
        this.penalties = new double[outputs];
        this.lastStep = new double[n];
        multipliers[0] = 1;
    }

    boolean isOver() {
        return next == Move.OVER;
    }

    boolean isSmooth() {
        return smooth;
    }

    /** Goes on until it is over, or has a question. */
    Optional<Reply.Question<?>> advance() {
        while (!isOver()) {
            Reply<Move> reply = switch (next) {
                case PROBE -> probe();
                case SLOPES -> differences.measure(here, samples).map(this::learnSlopes);
                case STEP -> step();
                default -> recover();
            };
            if (reply instanceof Reply.Question<Move> question) {
                return Optional.of(question);
            }
            next = ((Reply.Known<Move>) reply).value();
        }
        return Optional.empty();
    }

    /** Goes on from a better point, if it is between two steps. The curvature learns from the jump as from a step. */
    boolean jumpTo(Sample better) {
        double[] jump = Vectors.plus(better.x(), -1, here.x());
        if ((next != Move.SLOPES && next != Move.STEP) || !better.isComplete() || better.blind()) {
            return false;
        }
        lastStep = next == Move.SLOPES ? Vectors.plus(lastStep, 1, jump) : jump;
        here = better;
        rival = Sample.blank(n, outputs);
        next = Move.SLOPES;
        return true;
    }

    private boolean matters(int output) {
        return multipliers[output] > 0 || here.violates(output);
    }

    private Reply<Move> probe() {
        // A point from an old checkpoint has no distances.
        return (here.isComplete() ? Reply.of(here) : samples.get(here.x(), List::of)).then(complete -> {
            here = complete;
            return here.blind() ? Reply.of(Move.OVER) : probeNoise();
        });
    }

    private Reply<Move> probeNoise() {
        double[] fine = new Differences(terms, Differences.FINE, false).spacing();
        Reply<Boolean> quiet = smooth
                ? Reply.of(true)
                : Noise.isAbsent(here, fine, this::matters, samples, () -> differences.points(here.x()));
        return quiet.then(absent -> {
            smooth = absent;
            return smooth
                    ? Reply.of(Move.SLOPES)
                    : Noise.measure(here, fine, this::matters, samples)
                            .map(measured -> measured.map(this::startIn).orElse(Move.OVER));
        });
    }

    private Move startIn(Noise measured) {
        if (measured.blur() > (outputs == 1 ? MOST_BLUR : MOST_BLUR_IF_CONSTRAINED)) {
            return Move.OVER;
        }
        noise = measured;
        if (outputs > 1 || measured.blur() > BLUR_FOR_CURVATURE) {
            differences.space(j -> 2 * Math.sqrt(measured.blur()), false);
        }
        return Move.SLOPES;
    }

    private Move learnSlopes(Differences.Slopes slopes) {
        samples.clear();
        double[] change = terms.room().turn(here.x(), lastStep, ruleMultipliers);
        for (int i = 0; i < outputs; i++) {
            Vectors.addTo(change, multipliers[i], Vectors.plus(slopes.gradients()[i], -1, gradients[i]));
        }
        gradients = slopes.gradients();
        if (knowsCurvature) {
            curvature.learn(
                    lastStep, change, lastStepWhole && terms.mechanisms().contains(Mechanism.SELF_SCALING));
        } else if (outputs == 1 && Vectors.largest(slopes.bends()) > 0) {
            double least = 1e-9 * steepness();
            curvature.reset(j ->
                    Math.max(Math.abs(slopes.bends()[j]), Math.max(least, Math.abs(gradients[0][j]) / (2 * radius))));
        } else {
            guessCurvature();
        }
        knowsCurvature = true;
        respace();
        return Move.STEP;
    }

    private double steepness() {
        double norm = Vectors.norm(gradients[0]);
        return norm > 0 ? norm : 1;
    }

    /** So that a free step just crosses the trust region. */
    private void guessCurvature() {
        double guess = steepness() / radius;
        curvature.reset(j -> guess);
    }

    /** What was measured, or else what rounding the output and the variables must cause. */
    private double noiseOf(int output) {
        double rounding = here.knows(output) ? Math.ulp(1.0) * Math.abs(here.y()[output]) : 0;
        for (int j = 0; j < n; j++) {
            rounding += terms.resolution()[j] * Math.abs(gradients[output][j]);
        }
        return Math.max(rounding, noise.at(here, output));
    }

    /** That of the Lagrangian, in which a violated constraint counts even before it has a multiplier. */
    private double totalNoise() {
        double total = 0;
        for (int i = 0; i < outputs; i++) {
            double norm = multipliers[i] == 0 && here.violates(i) ? Vectors.norm(gradients[i]) : 0;
            total += matters(i) ? (norm > 0 ? steepness() / norm : multipliers[i]) * noiseOf(i) : 0;
        }
        return total;
    }

    /** Chooses the spacing at which the errors from noise and from curvature balance. */
    private void respace() {
        double total = totalNoise();
        double steepness = steepness();
        differences.space(j -> (recovering ? 10 : 2) * Math.sqrt(total / (curvature.along(j) + steepness)), recovering);
    }

    private Optional<Merit> plan() {
        return curvature.inverseRoot().flatMap(root -> {
            Models models = new Models(here, gradients, terms.room().tangents(here.x()), root, radius);
            double[] noises =
                    IntStream.range(0, outputs).mapToDouble(this::noiseOf).toArray();
            double[] margins = IntStream.range(0, outputs)
                    .mapToDouble(i -> 2 * noises[i] + 1e-13 * models.norms[i])
                    .toArray();
            double[] aimed = models.withMargins(here.y(), i -> margins[i]);
            return (here.knows(0) ? models.step(aimed) : Optional.<Models.Step>empty())
                    .or(() -> models.restoringStep(aimed))
                    .map(step -> Merit.of(models, step, penalties, margins, noises));
        });
    }

    private Reply<Move> step() {
        Merit merit = plan().orElse(null);
        if (merit == null) {
            return Reply.of(Move.RECOVERY);
        }
        if (!(merit.promise() > (here.isFeasible() ? 0.1 * merit.noise() : 0))) {
            boolean cornered = smooth && here.isFeasible() && merit.models().isAtAVertex(merit.step());
            return Reply.of(cornered ? Move.OVER : Move.RECOVERY);
        }
        LineSearch search = new LineSearch(merit, samples, differences, terms);
        return search.run()
                .map(found -> found.map(better -> afterStep(better, merit, search))
                        .orElse(search.wasBlocked() ? Move.OVER : Move.RECOVERY));
    }

    private Move afterStep(Sample found, Merit merit, LineSearch search) {
        moveTo(found, merit, search);
        if (progress.isStuck() || (!merit.step().restoring() && isLostToRival(merit.promise()))) {
            return Move.OVER;
        }
        return progress.isIdle() || Vectors.largest(lastStep) == 0 ? Move.RECOVERY : Move.SLOPES;
    }

    private void moveTo(Sample found, Merit merit, LineSearch search) {
        lastStep = Vectors.plus(found.x(), -1, here.x());
        lastStepWhole = search.length() >= 0.9;
        here = found;
        penalties = merit.penalties();
        knowsCurvature = !merit.step().restoring();
        multipliers = knowsCurvature ? merit.step().multipliers() : multipliers;
        ruleMultipliers = knowsCurvature ? merit.step().ruleMultipliers() : ruleMultipliers;
        double size = Vectors.largest(lastStep);
        // Only the constraints' models need the trust region. The cost's has its own curvature to hold it back.
        radius = search.length() < 1 && search.strayed()
                ? Math.max(radius / 2, size)
                : Math.min(1, Math.max(radius, 3 * size));
        progress.watch(merit, search, size);
    }

    private boolean isLostToRival(double promise) {
        double gap = here.y()[0] - rival.y()[0];
        return !rival.blind() && promise < HOPELESS * gap;
    }

    /** No step helps. Either this is the optimum, or the slopes are wrong, or else the curvature is. */
    private Reply<Move> recover() {

        if (progress.steps() > 3 && isLostToRival(0)) {
            return Reply.of(Move.OVER);
        }
        if (!progress.deservesRecovery(totalNoise())) {
            if (lastTry) {
                return Reply.of(Move.OVER);
            }
            lastTry = true;
            radius = Math.min(radius, 10 * progress.reach());
            guessCurvature();
            return Reply.of(Move.STEP);
        }
        return Noise.measure(here, differences.spacing(), this::matters, samples)
                .map(measured -> measured.map(this::recoverFrom).orElse(Move.OVER));
    }

    private Move recoverFrom(Noise measured) {
        noise = measured;
        recovering = true;
        lastTry = false;
        lastStep = new double[n];
        knowsCurvature = curvature.inverseRoot().isPresent();
        progress.recovered();
        respace();
        return Move.SLOPES;
    }

    void sync(State state) {
        next = Move.valueOf(state.sync(next.name()));
        here = here.sync(state);
        rival = rival.sync(state);
        noise = noise.sync(state);
        Arrays.stream(gradients).forEach(state::sync);
        Stream.of(multipliers, ruleMultipliers, penalties, lastStep).forEach(state::sync);
        radius = state.sync(radius);
        lastStepWhole = state.sync(lastStepWhole);
        knowsCurvature = state.sync(knowsCurvature);
        smooth = state.sync(smooth);
        recovering = state.sync(recovering);
        lastTry = state.sync(lastTry);
        differences.sync(state);
        curvature.sync(state);
        progress.sync(state);
        samples.sync(state, here);
    }
}
