package org.paretosampling.core.internal.adaptive;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;

/**
 * Where the best point shows that some bounds are far too generous, shares the budget with a second search in a box of
 * that point's own magnitude. Keys of the whole box could not even tell its neighbours apart.
 */
final class Zoom implements Strategy {
    /** A variable's bounds are generous if its value is below this share of its range. */
    private static final double GENEROUS = 1e-4;

    private static final double MARGIN = 10;
    private static final double LEAST_MAGNITUDE = 1e-15;
    private static final double INNER_SHARE = 0.75;

    private final Context context;
    private final Strategy outer;
    private final Factory factory;
    private final List<Variable> variables;
    private @Nullable Engine inner;

    /** Each variable's lower and upper bound in the inner search; NaN where they are as they were. */
    private final double[] bounds;

    private double[] lastBest = {};
    private long nextReview;
    private double owed;
    private boolean innersTurn;
    private boolean innerLeads;

    Zoom(Context context, Strategy outer, Factory factory) {
        this.context = context;
        this.outer = outer;
        this.factory = factory;
        this.variables = context.encoding().variables();
        this.bounds = new double[2 * variables.size()];
    }

    @Override
    public int generationSize() {
        if (context.schedule().evaluations() >= nextReview && !context.archive().isEmpty()) {
            review(context.archive().best());
        }
        innersTurn = inner != null && owed > 0;
        return innersTurn ? asked().size() : outer.generationSize();
    }

    private List<Candidate> asked() {
        Engine engine = Objects.requireNonNull(inner);
        long left = Math.min(context.schedule().remaining(), Integer.MAX_VALUE);
        engine.planUpTo(engine.evaluations() + left);
        return engine.ask(left);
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
        if (before.length == 0 || generous.length == 0 || best.isNaN() || (inner != null && isInside(x))) {
            return;
        }
        double magnitude = IntStream.of(generous)
                .mapToDouble(i -> Math.abs(value(i, x)) / range(i))
                .reduce(LEAST_MAGNITUDE, Math::max);
        if (IntStream.of(generous).allMatch(i -> Math.abs(value(i, x) - value(i, before)) <= magnitude * range(i))) {
            Arrays.fill(bounds, Double.NaN);
            for (int i : generous) {
                bounds[2 * i] = Math.max(real(i).lower(), value(i, x) - MARGIN * magnitude * range(i));
                bounds[2 * i + 1] = Math.min(real(i).upper(), value(i, x) + MARGIN * magnitude * range(i));
            }
            inner = newInner(context.random().nextLong());
            owed = 1;
            offer(inner, best);
        }
    }

    /** One that rests on a bound needs no finer keys. */
    private boolean isGenerous(int i, double[] x) {
        return variables.get(i) instanceof Variable.Real real
                && !context.encoding().space().isLogScale(i)
                && Math.abs(value(i, x)) < GENEROUS * range(i)
                && value(i, x) > real.lower()
                && value(i, x) < real.upper();
    }

    private boolean isInside(double[] x) {
        return IntStream.range(0, variables.size())
                .noneMatch(i -> value(i, x) < bounds[2 * i] || value(i, x) > bounds[2 * i + 1]);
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
        return new Engine("", context.encoding().narrowedTo(narrow), context.settings(), seed, factory, null);
    }

    private static void offer(Engine engine, Outcome point) {
        Candidate copy = engine.newCandidate();
        copy.place(point.values());
        copy.setLike(point);
        engine.offer(copy.keep());
    }

    @Override
    public void draw(List<Candidate> generation) {
        if (!innersTurn) {
            outer.draw(generation);
            return;
        }
        List<Candidate> asked = asked();
        IntStream.range(0, generation.size())
                .forEach(k -> generation.get(k).drawExactly(asked.get(k).values()));
    }

    /** The inner search gets its full share while it has the best point, and otherwise less if few variables are generous. */
    @Override
    public void learn(List<Candidate> generation) {
        if (inner == null) {
            outer.learn(generation);
            return;
        }
        if (!innersTurn) {
            outer.learn(generation);
            double narrowed = (double) Arrays.stream(bounds)
                            .filter(bound -> !Double.isNaN(bound))
                            .count()
                    / bounds.length;
            boolean leads = innerLeads
                    && inner.archive().best().covers(context.archive().best());
            double share = INNER_SHARE * (leads ? 1 : narrowed);
            owed += generation.size() * share / (1 - share);
            return;
        }
        List<Candidate> asked = inner.ask(generation.size());
        long before = inner.archive().improvements();
        for (int k = 0; k < asked.size(); k++) {
            if (!generation.get(k).isPlaced()) {
                asked.get(k).setLike(generation.get(k));
            }
        }
        inner.tell(asked);
        innerLeads |= inner.archive().improvements() > before;
        owed -= generation.size();
    }

    @Override
    public void adopt(Evaluated point) {
        outer.adopt(point);
        if (inner != null && isInside(point.values())) {
            offer(inner, point);
        }
    }

    @Override
    public void sync(State state) {
        state.sections(new State.Section("whole", outer::sync), new State.Section("zoom", this::syncZoom));
    }

    private void syncZoom(State state) {
        lastBest = state.syncResizing(lastBest);
        nextReview = state.sync(nextReview);
        owed = state.sync(owed);
        innersTurn = state.sync(innersTurn);
        innerLeads = state.sync(innerLeads);
        if (state.sync(inner != null)) {
            state.sync(bounds);
            inner = inner != null ? inner : newInner(0);
            inner.sync(state);
        }
    }
}
