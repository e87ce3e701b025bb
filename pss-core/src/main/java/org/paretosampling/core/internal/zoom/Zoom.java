package org.paretosampling.core.internal.zoom;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;

/**
 * Where the best point shows that some bounds are far too generous, runs a second search in a box of
 * that point's own magnitude. Keys of the whole box could not even tell its neighbours apart.
 */
public final class Zoom implements Searcher {
    /** A variable's bounds are generous if its value is below this share of its range. */
    private static final double GENEROUS = 1e-4;

    private static final double MARGIN = 10;

    /** The magnitude that is assumed where the values are exactly 0, as a share of the range. */
    private static final double AT_ZERO = 1e-15;

    private final Context context;

    private final Factory factory;
    private final List<Variable> variables;
    private @Nullable Engine inner;

    /** Each variable's lower and upper bound in the inner search; NaN where they are as they were. */
    private final double[] bounds;

    private double[] lastBest = {};
    private long nextReview;

    public Zoom(Context context, Factory factory) {
        this.context = context;

        this.factory = factory;
        this.variables = context.encoding().variables();
        this.bounds = new double[2 * variables.size()];
    }

    @Override
    public boolean isReady() {
        if (context.schedule().evaluations() >= nextReview && !context.archive().isEmpty()) {
            review(context.archive().best());
        }
        return inner != null;
    }

    @Override
    public Optional<Evaluated> attempt() {
        return Optional.ofNullable(inner)
                .map(Engine::archive)
                .filter(own -> !own.isEmpty())
                .map(Archive::best);
    }

    @Override
    public int generationSize() {
        return asked().size();
    }

    @Override
    public int mostPlaces() {
        return generationSize();
    }

    private List<Candidate> asked() {
        return planned().ask(left());
    }

    private Engine planned() {
        Engine engine = Objects.requireNonNull(inner);
        engine.planUpTo(engine.evaluations() + left());
        return engine;
    }

    private long left() {
        return Math.min(context.schedule().remaining(), Integer.MAX_VALUE);
    }

    /** Zooms in once the generous variables have kept their magnitude for a while. */
    private void review(Evaluated best) {
        nextReview =
                context.schedule().evaluations() + 50 + 20L * context.encoding().keyCount();
        double[] x = best.values();
        double[] before = lastBest;
        lastBest = x;
        int[] generous = IntStream.range(0, variables.size())
                .filter(i -> isGenerous(i, x))
                .toArray();
        if (before.length == 0
                || IntStream.of(generous).allMatch(i -> isAtABound(i, x))
                || best.isNaN()
                || !context.repair().rules().allow(x)
                || (inner != null && isInside(x) && !isAtAnEdge(x) && !isFarTooWide(generous, x))) {
            return;
        }
        double magnitude = IntStream.of(generous)
                .mapToDouble(i -> Math.abs(value(i, x)) / range(i))
                .filter(share -> share > 0)
                .max()
                .orElse(AT_ZERO);
        if (IntStream.of(generous).allMatch(i -> Math.abs(value(i, x) - value(i, before)) <= magnitude * range(i))) {
            Arrays.fill(bounds, Double.NaN);
            for (int i : generous) {
                bounds[2 * i] = Math.max(real(i).lower(), value(i, x) - MARGIN * magnitude * range(i));
                bounds[2 * i + 1] = Math.min(real(i).upper(), value(i, x) + MARGIN * magnitude * range(i));
            }
            inner = newInner(context.random().nextLong());

            offer(inner, best);
        }
    }

    private boolean isGenerous(int i, double[] x) {
        return variables.get(i) instanceof Variable.Real real
                && real.lower() < real.upper()
                && !context.encoding().space().isLogScale(i)
                && Math.abs(value(i, x)) < GENEROUS * range(i);
    }

    /** Such a variable alone is no reason for finer keys. */
    private boolean isAtABound(int i, double[] x) {
        return value(i, x) == real(i).lower() || value(i, x) == real(i).upper();
    }

    private boolean isInside(double[] x) {
        return IntStream.range(0, variables.size())
                .noneMatch(i -> value(i, x) < bounds[2 * i] || value(i, x) > bounds[2 * i + 1]);
    }

    /** Whether the inner search's box, and not the space, holds a variable back. */
    private boolean isAtAnEdge(double[] x) {
        return IntStream.range(0, variables.size())
                .anyMatch(i -> (value(i, x) == bounds[2 * i] || value(i, x) == bounds[2 * i + 1]) && !isAtABound(i, x));
    }

    /** Whether the inner search's box has itself become generous in all those variables. */
    private boolean isFarTooWide(int[] generous, double[] x) {
        return IntStream.of(generous).anyMatch(i -> value(i, x) != 0)
                && IntStream.of(generous).allMatch(i -> Math.abs(value(i, x)) < GENEROUS * innerRange(i));
    }

    private double innerRange(int i) {
        return Double.isNaN(bounds[2 * i]) ? range(i) : bounds[2 * i + 1] - bounds[2 * i];
    }

    private Variable.Real real(int i) {
        return (Variable.Real) variables.get(i);
    }

    private double range(int i) {
        return real(i).upper() - real(i).lower();
    }

    private double value(int i, double[] x) {
        return x[context.encoding().firstValue(i)];
    }

    private Engine newInner(long seed) {
        List<Variable> narrow = IntStream.range(0, variables.size())
                .mapToObj(i -> Double.isNaN(bounds[2 * i])
                        ? variables.get(i)
                        : Variable.real(bounds[2 * i], bounds[2 * i + 1]))
                .toList();
        return new Engine(
                "",
                context.encoding().narrowedTo(narrow),
                context.repair().rules(),
                context.settings(),
                seed,
                factory,
                null);
    }

    private static void offer(Engine engine, Outcome point) {
        Candidate copy = engine.newCandidate();
        copy.place(point.values());
        copy.setLike(point);
        engine.offer(copy.keep());
    }

    @Override
    public void draw(List<Candidate> generation) {

        List<Candidate> asked = asked();
        IntStream.range(0, generation.size())
                .forEach(k -> generation.get(k).drawExactly(asked.get(k).values()));
    }

    @Override
    public void learn(List<Candidate> generation) {
        List<Candidate> asked = Objects.requireNonNull(inner).ask(generation.size());
        for (int k = 0; k < asked.size(); k++) {
            if (!generation.get(k).isPlaced()) {
                asked.get(k).setLike(generation.get(k));
            }
        }
        inner.tell(asked);
    }

    @Override
    public void adopt(Evaluated point) {

        if (inner != null && isInside(point.values())) {
            offer(inner, point);
        }
    }

    @Override
    public Proposer proposer(Context shared) {
        return new Proposer() {
            @Override
            public boolean canPropose() {
                return inner == null || planned().canPropose();
            }

            @Override
            public Proposal propose() {
                Proposal asked = planned().propose(left());
                Candidate outer = new Candidate(context.encoding());
                outer.drawExactly(asked.candidate().values());
                return new Proposal(outer, () -> {
                    asked.candidate().setLike(outer);
                    asked.ended().run();
                });
            }
        };
    }

    @Override
    public void sync(State state) {

        lastBest = state.syncResizing(lastBest);
        nextReview = state.sync(nextReview);

        if (state.sync(inner != null)) {
            state.sync(bounds);
            inner = inner != null ? inner : newInner(0);
            inner.sync(state);
        }
    }
}
