package org.paretosampling.core.internal.published;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.StableSampler;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;

/**
 * The refinement that the paper's sections 5 and 6 propose: steps from the best point that are mostly short and now
 * and then very long. The paper gives no step size, so ours grows after a success and shrinks otherwise.
 */
public final class LevyFlights implements Strategy {
    private static final double STABILITY = 1.5;
    private static final double FIRST_SCALE = 0.01;
    private static final double LARGEST_SCALE = 0.1;
    private static final double SMALLEST_SCALE = 1e-14;

    private final Context context;
    private final StableSampler flight;
    private double scale = FIRST_SCALE;
    private long improvementsBefore;

    public LevyFlights(Context context) {
        this.context = context;
        this.flight = StableSampler.of(context.random(), STABILITY, 0);
    }

    @Override
    public int generationSize() {
        return context.settings().populationSize();
    }

    @Override
    public void draw(List<Candidate> generation) {
        Archive archive = context.archive();
        improvementsBefore = archive.improvements();
        if (archive.isEmpty()) {
            context.design().fill(generation);
            return;
        }
        for (Candidate candidate : generation) {
            fly(archive.leader(context.random()).keys(), candidate.keys());
        }
    }

    /** Moves one key for certain and the others at a log-uniform rate, so that both few and many move together. */
    private void fly(double[] from, double[] to) {
        UniformRandomProvider random = context.random();
        int certain = random.nextInt(to.length);
        double rate = Math.pow(to.length, -random.nextDouble());
        for (int j = 0; j < to.length; j++) {
            boolean moves = j == certain || random.nextDouble() < rate;
            to[j] = moves ? Encoding.mirror(from[j] + stepSize(j) * flight.sample()) : from[j];
        }
    }

    /** A step much shorter than a discrete variable's spacing would change nothing. */
    private double stepSize(int key) {
        long levels = context.encoding().levels(key);
        return levels == 0 ? scale : Math.max(scale, 0.5 / levels);
    }

    @Override
    public void learn(List<Candidate> generation) {
        boolean success = context.archive().improvements() > improvementsBefore;
        scale = Math.min(LARGEST_SCALE, scale * (success ? 1.15 : 0.85));
        if (scale < SMALLEST_SCALE) {
            scale = LARGEST_SCALE;
        }
    }

    @Override
    public void sync(State state) {
        scale = state.sync(scale);
        improvementsBefore = state.sync(improvementsBefore);
    }
}
