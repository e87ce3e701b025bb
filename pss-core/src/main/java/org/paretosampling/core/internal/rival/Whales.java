package org.paretosampling.core.internal.rival;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.point.Candidate;

/**
 * The whale optimisation algorithm (Mirjalili and Lewis, 2016), as in Mirjalili's program; or its spiral move alone,
 * which the paper's section 6 proposes as a partner for PSS.
 */
public final class Whales extends Flock {
    private final boolean spiralOnly;

    public Whales(Context context, boolean spiralOnly) {
        super(context);
        this.spiralOnly = spiralOnly;
    }

    @Override
    int movers() {
        return members.size();
    }

    @Override
    void move(List<Candidate> generation) {
        Schedule schedule = context.schedule();
        double progress = Math.max(0, schedule.progress() - (double) members.size() / schedule.length()); // t/T
        double[] best = box.position(context.archive().best().values());
        double[][] whales =
                IntStream.range(0, members.size()).mapToObj(this::position).toArray(double[][]::new);
        for (int k = 0; k < generation.size(); k++) {
            double[] x = whales[k];
            double a = 2 * (1 - progress) * random.nextDouble(-1, 1);
            double c = random.nextDouble(2);
            double l = random.nextDouble(-1 - progress, 1);
            if (spiralOnly || random.nextBoolean()) {
                spiral(x, best, l);
            } else {
                for (int j = 0; j < x.length; j++) {
                    double prey = Math.abs(a) < 1 ? best[j] : whales[random.nextInt(whales.length)][j];
                    x[j] = prey - a * Math.abs(c * prey - x[j]);
                }
            }
            box.place(x, generation.get(k));
        }
    }

    private void spiral(double[] x, double[] best, double l) {
        // Alone, the spiral would pay for the best point again and again once it has arrived there.
        if (spiralOnly
                && IntStream.range(0, x.length)
                        .allMatch(j -> Math.abs(best[j] - x[j]) <= 1e-12 * (box.upper[j] - box.lower[j]))) {
            Arrays.setAll(x, j -> box.lower[j] + random.nextDouble() * (box.upper[j] - box.lower[j]));
        }
        double factor = StrictMath.exp(l) * StrictMath.cos(2 * Math.PI * l);
        Arrays.setAll(x, j -> best[j] + Math.abs(best[j] - x[j]) * factor);
    }

    @Override
    void select(List<Candidate> generation) {
        IntStream.range(0, generation.size())
                .forEach(k -> members.set(k, generation.get(k).keep()));
    }
}
