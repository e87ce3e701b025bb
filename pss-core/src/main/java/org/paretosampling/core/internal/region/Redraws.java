package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;

/**
 * The searcher that makes PSS's whole-domain draws, one variable at a time: the best point with a single variable drawn
 * anew from its whole range. The variables take turns, and each follows the golden-ratio sequence, which leaves no wide
 * gap.
 */
public final class Redraws implements Searcher {
    private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

    /** The decades next to a bound in which a better value may hide, if the range is far too generous. */
    private static final double DECADES = 18;

    /** Only the best redraw of a generation is built on, so it has no use for more than these for each variable. */
    private static final int MOST_ROUNDS = 4;

    private final Context context;
    private final double[] latest;
    private int nextVariable;

    /** After so many redraws of one point, every value of every variable has been tried. With a real one, that is never. */
    private final double enough;

    // The redraws since the best point last changed, and the count of its changes then.
    private long tried;
    private long improvements;

    public Redraws(Context context) {
        this.context = context;
        this.latest = new double[context.encoding().keyCount()];
        Arrays.setAll(latest, j -> context.random().nextDouble());
        // The sequence leaves no gap as wide as twice the mean one.
        this.enough = 2.0
                * latest.length
                * IntStream.range(0, latest.length)
                        .mapToDouble(context.encoding()::levels)
                        .map(levels -> levels > 0 ? levels : Double.POSITIVE_INFINITY)
                        .max()
                        .orElse(1);
    }

    @Override
    public boolean isReady() {
        return !context.archive().isEmpty()
                && (tried < enough || improvements != context.archive().improvements());
    }

    /** As few as can be, so that each redraw builds on those before it. */
    @Override
    public int generationSize() {
        return 1;
    }

    @Override
    public int mostPlaces() {
        return MOST_ROUNDS * latest.length;
    }

    @Override
    public void draw(List<Candidate> generation) {
        double[] best = context.archive().best().keys();
        tried = generation.size() + (improvements == context.archive().improvements() ? tried : 0);
        improvements = context.archive().improvements();
        for (Candidate candidate : generation) {
            int j = nextVariable;
            nextVariable = (j + 1) % best.length;
            System.arraycopy(best, 0, candidate.keys(), 0, best.length);
            if (Math.min(best[j], 1 - best[j]) == 0 && context.random().nextBoolean()) {
                candidate.keys()[j] = Math.abs(
                        best[j] - Math.pow(10, -DECADES * context.random().nextDouble()));
            } else {
                latest[j] = (latest[j] + GOLDEN_STEP) % 1;
                candidate.keys()[j] = latest[j];
            }
        }
    }

    @Override
    public Proposer proposer(Context shared) {
        return Proposer.singly(this, context);
    }

    @Override
    public void sync(State state) {
        state.sync(latest);
        nextVariable = state.sync(nextVariable);
        tried = state.sync(tried);
        improvements = state.sync(improvements);
    }
}
