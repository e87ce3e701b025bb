package org.paretosampling.core.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Neighbours;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/** Runs one {@link Descent} after another on the real variables, and turns their questions into generations. */
public final class LocalSearch {
    /** The models' memory is quadratic in the real variables, and their time cubic. */
    private static final int MOST_REALS = 300;

    private static final long MOST_SLOPES = 1_000_000;
    private static final int DRAWS_FOR_A_START = 3;
    private static final double ROUNDS_AFTER_A_GAIN = 4;
    private static final double MOST_PATIENCE = 200;

    private final Strategy.Context context;
    private final int[] reals;
    private final int outputs;
    private final boolean wide;
    private final Descent.Terms terms;
    private final Neighbours neighbours;
    private final Units units;

    /** The start's keys, of which the discrete ones stay. */
    private final double[] keys;

    private @Nullable Descent descent;
    private @Nullable Evaluated best;
    private @Nullable Evaluated near;
    private boolean drawing;

    /** The neighbours that may yet fail before a descent starts from the best of them. */
    private double patience;

    private boolean smooth;

    // What the descent waits for. It follows from the descent, so it is not saved.
    private List<double[]> planned = List.of();
    private int needed;

    LocalSearch(Strategy.Context context, Set<Mechanism> mechanisms) {
        Encoding encoding = context.encoding();
        this.context = context;
        this.reals = reals(encoding);
        this.outputs = 1 + 2 * encoding.space().constraints();
        this.wide = context.settings().batch() > 1;
        this.terms = new Descent.Terms(
                IntStream.of(reals).mapToDouble(encoding::resolution).toArray(),
                new Room(encoding, context.repair(), reals, this::keysAt),
                context.settings().batch() > 2,
                mechanisms);
        this.neighbours = new Neighbours(encoding, context.random());
        this.units = new Units(encoding.space().constraints());
        this.keys = new double[encoding.keyCount()];
    }

    private static int[] reals(Encoding encoding) {
        return IntStream.range(0, encoding.keyCount())
                .filter(j -> encoding.levels(j) == 0)
                .toArray();
    }

    /** Why it cannot work in this space, if it cannot. */
    public static Optional<String> objection(Encoding encoding) {
        long count = reals(encoding).length;
        if (encoding.objectives() > 1) {
            return Optional.of("it takes one objective, not " + encoding.objectives());
        } else if (count == 0 || count > MOST_REALS) {
            return Optional.of(
                    "it needs 1 to " + MOST_REALS + " real variables that are not fixed, but there are " + count);
        } else if (count * encoding.space().constraints() > MOST_SLOPES) {
            return Optional.of("real variables times constraints must be at most " + MOST_SLOPES);
        }
        return Optional.empty();
    }

    boolean isRunning() {
        return drawing || (descent != null && !descent.isOver());
    }

    /** The best point of the latest descent. */
    Evaluated best() {
        return Objects.requireNonNull(best);
    }

    /** The steps of the latest descent. */
    int steps() {
        return descent == null ? 0 : descent.progress.steps();
    }

    boolean hasDiscreteNeighbours() {
        return !neighbours.isEmpty();
    }

    /** Starts from the best of a few whole-domain draws. */
    void startAnywhere() {
        drawing = true;
        descent = null;
        near = null;
    }

    /** Starts from the best of a few neighbours of the point in its discrete variables, which the reals may then suit. */
    void startNear(Evaluated point) {
        startAnywhere();
        near = point;
        patience = 0;
        best = null;
    }

    /** Starts from the point, and gives up early if it cannot catch up with the best one so far. */
    void startAt(Evaluated point) {
        Evaluated record = context.archive().best();
        System.arraycopy(point.keys(), 0, keys, 0, keys.length);
        best = point;
        descent = new Descent(
                terms, sample(point), record.isFeasible() && record.beats(point) ? sample(record) : blank(), smooth);
        proceed();
    }

    /** Takes the present descent to a better point with what it has learned, if it can, or else starts from there. */
    void follow(Evaluated point) {
        boolean sameChoices =
                Arrays.equals(valuesAt(sample(point).x()), context.encoding().decode(point.keys()));
        if (descent != null && sameChoices && descent.jumpTo(sample(point))) {
            best = point;
            proceed();
        } else {
            drawing = false;
            startAt(point);
        }
    }

    Optional<Evaluated> attempt() {
        return drawing || descent == null ? Optional.empty() : Optional.ofNullable(best);
    }

    private Sample sample(Outcome outcome) {
        return units.sample(
                IntStream.of(reals).mapToDouble(j -> outcome.keys()[j]).toArray(), outcome);
    }

    private Sample blank() {
        return Sample.blank(reals.length, outputs);
    }

    private void plan() {
        if (descent == null) {
            return;
        }
        descent.advance().ifPresent(question -> {
            planned = new ArrayList<>(question.needed());
            needed = planned.size();
            if (wide) {
                planned.addAll(question.likely().get());
            }
        });
        smooth = descent.isSmooth();
    }

    /** Goes on until the descent needs a call. It is given up where it retraces calls whose outcomes are forgotten. */
    void proceed() {
        plan();
        while (descent != null && !descent.isOver()) {
            List<double[]> paid = planned.subList(0, needed).stream()
                    .filter(x -> context.memory().has(valuesAt(x)))
                    .toList();
            if (paid.isEmpty()) {
                return;
            }
            for (double[] x : paid) {
                Evaluated known = context.memory().find(valuesAt(x)).orElse(null);
                if (known == null) {
                    descent = null;
                    return;
                }
                descent.samples.add(units.sample(x, known));
            }
            plan();
        }
    }

    private double[] valuesAt(double[] x) {
        return context.encoding().decode(keysAt(x));
    }

    private double[] keysAt(double[] x) {
        double[] all = keys.clone();
        for (int j = 0; j < reals.length; j++) {
            all[reals[j]] = x[j];
        }
        return all;
    }

    int generationSize() {
        return drawing ? DRAWS_FOR_A_START : needed;
    }

    /** Counts the points that the descent will probably ask for next. */
    int mostPlaces() {
        return drawing ? DRAWS_FOR_A_START * reals.length : planned.size();
    }

    /** Places that the descent has no use for get whole-domain draws. */
    void draw(List<Candidate> generation) {
        if (drawing && near != null) {
            for (Candidate candidate : generation) {
                double[] values = near.variables();
                neighbours.move(values);
                candidate.drawExactly(values);
            }
            return;
        }
        int used = drawing ? 0 : Math.min(planned.size(), generation.size());
        for (int k = 0; k < used; k++) {
            System.arraycopy(keysAt(planned.get(k)), 0, generation.get(k).keys(), 0, keys.length);
        }
        context.design().fill(generation.subList(used, generation.size()));
    }

    void learn(List<Candidate> generation) {
        if (drawing && near != null) {
            walk(near, Collections.min(generation, Outcome::compare).keep(), generation.size());
            return;
        }
        if (drawing || descent == null) {
            drawing = false;
            startAt(Collections.min(generation, Outcome::compare).keep());
            return;
        }
        for (int k = 0; k < Math.min(planned.size(), generation.size()); k++) {
            Candidate candidate = generation.get(k);
            // A start point or a new point may have taken its place.
            if (!candidate.isPlaced() && Arrays.equals(candidate.keys(), keysAt(planned.get(k)))) {
                descent.samples.add(sample(candidate));
                best = candidate.beats(best()) ? candidate.keep() : best;
            }
        }
        proceed();
    }

    /** A better neighbour needs no descent to prove it, so the walk goes on from there at once. */
    private void walk(Evaluated from, Evaluated found, int draws) {
        best = best == null || found.beats(best) ? found : best;
        patience -= draws;
        if (found.beats(from)) {
            near = found;
            patience = Math.min(MOST_PATIENCE, ROUNDS_AFTER_A_GAIN * neighbours.count());
        }
        if (patience <= 0) {
            drawing = false;
            startAt(best());
        }
    }

    void sync(State state) {
        state.sync(keys);
        best = new SavedPoints(state, context.encoding()).syncOptional(best);
        near = new SavedPoints(state, context.encoding()).syncOptional(near);
        drawing = state.sync(drawing);
        patience = state.sync(patience);
        smooth = state.sync(smooth);
        if (state.sync(descent != null)) {
            descent = descent != null ? descent : new Descent(terms, blank(), blank(), smooth);
            descent.sync(state);
        }
        units.sync(state);
        if (!state.isSaving()) {
            plan();
        }
    }
}
