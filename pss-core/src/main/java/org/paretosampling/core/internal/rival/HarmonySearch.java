package org.paretosampling.core.internal.rival;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/** The modified parameter-setting-free harmony search (Shaqfa and Orbán, 2019), as in Shaqfa's program. */
public final class HarmonySearch extends Flock {
    /** The rates are fixed for so many times the memory's size in iterations: m. */
    public static final double USUAL_REHEARSAL = 2.5;

    private static final double GRID = 0.01;
    private static final double LEAST_COPYING = 0.75;
    private static final double MOST_COPYING = 0.99;
    private static final double LEAST_ADJUSTING = 0.05;
    private static final double MOST_ADJUSTING = 0.15;

    // How a coordinate was made.
    private static final byte DRAWN = 0;
    private static final byte COPIED = 1;
    private static final byte ADJUSTED = 2;

    private final long rehearsal;
    private final byte[][] tags;
    private final byte[] newTags;

    /** For each tag and coordinate, the members that have it. */
    private final double[][] counts;

    private long iterations;

    public HarmonySearch(Context context, double m) {
        super(context);
        int size = context.settings().populationSize();
        this.rehearsal = (long) Math.ceil(m * size);
        this.newTags = new byte[box.lower.length];
        this.tags = new byte[size][newTags.length];
        this.counts = new double[3][newTags.length];
    }

    /** Refuses a variable that is too narrow for the method's grid. */
    public static void check(SearchSpace space) {
        for (int i = 0; i < space.variables().size(); i++) {
            if (space.variables().get(i) instanceof Variable.Real real) {
                double range = real.upper() - real.lower();
                require(
                        range == 0 || range >= 2 * GRID,
                        "it searches a grid of %s, but variable %d spans only %s; give it in a smaller unit",
                        GRID,
                        i,
                        range);
            }
        }
    }

    private double onGrid(int j) {
        return GRID * Math.rint(random.nextDouble() * (box.upper[j] - box.lower[j]) / GRID);
    }

    @Override
    void start(List<Candidate> generation) {
        for (Candidate candidate : generation) {
            box.place(
                    IntStream.range(0, newTags.length)
                            .mapToDouble(j -> box.lower[j] + onGrid(j))
                            .toArray(),
                    candidate);
        }
    }

    @Override
    int movers() {
        newcomer().ifPresent(best -> replace(worst(), best, new byte[newTags.length]));
        return 1;
    }

    @Override
    void move(List<Candidate> generation) {
        boolean fixed = iterations++ < rehearsal;
        double[] x = new double[newTags.length];
        for (int j = 0; j < x.length; j++) {
            if (random.nextDouble() >= (fixed ? LEAST_COPYING : share(COPIED, j, LEAST_COPYING, MOST_COPYING))) {
                x[j] = box.lower[j] + onGrid(j);
                newTags[j] = DRAWN;
                continue;
            }
            boolean adjusts = random.nextDouble()
                    < (fixed ? MOST_ADJUSTING : share(ADJUSTED, j, LEAST_ADJUSTING, MOST_ADJUSTING));
            x[j] = box.coordinate(members.get(random.nextInt(members.size())).values(), j);
            x[j] += adjusts ? (random.nextBoolean() ? onGrid(j) : -onGrid(j)) : 0;
            newTags[j] = adjusts ? ADJUSTED : COPIED;
        }
        box.place(x, generation.get(0));
    }

    private double share(byte tag, int j, double least, double most) {
        return Math.max(least, Math.min(most, counts[tag][j] / members.size()));
    }

    @Override
    void select(List<Candidate> generation) {
        Candidate made = generation.get(0);
        int worst = worst();
        if (made.beats(members.get(worst))) {
            replace(worst, made.keep(), made.isPlaced() ? new byte[newTags.length] : newTags.clone());
        }
    }

    private void replace(int member, Evaluated point, byte[] itsTags) {
        members.set(member, point);
        for (int j = 0; j < itsTags.length; j++) {
            counts[tags[member][j]][j]--;
            counts[itsTags[j]][j]++;
        }
        tags[member] = itsTags;
    }

    @Override
    public void sync(State state) {
        super.sync(state);
        Arrays.stream(tags).forEach(state::sync);
        Arrays.stream(counts).forEach(state::sync);
        state.sync(newTags);
        iterations = state.sync(iterations);
    }
}
