package org.paretosampling.core.internal.region;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Verdict;

/** A {@link LearnedRegion} whose caller ranks the draws, sets the population and decides when it has stalled. */
public final class SteeredRegion {
    private static final Set<Mechanism> ALL = EnumSet.allOf(Mechanism.class);
    private static final int LEAST_POPULATION = 4;
    private static final double NARROWEST = 1e-12;

    // How far each generation evens out the odds of the choices, and the least deviation of a discrete key in cells.
    private static final double RELAXING = 0.12;
    private static final double LEAST_CELLS = 0.25;

    private final Strategy.Context context;
    private final LearnedRegion region;

    /** It begins as the whole domain. The context's archive must hold a point by the time that it learns. */
    public SteeredRegion(Strategy.Context context) {
        this.context = context;
        this.region = new LearnedRegion(context, ALL, LEAST_POPULATION);
    }

    public int population() {
        return region.population();
    }

    public void resize(int population) {
        region.resize(Math.max(LEAST_POPULATION, population));
    }

    public void startAt(double[] centre, double[] deviations) {
        region.startAt(centre, Vectors.largest(deviations));
        region.setDeviations(deviations);
    }

    public void widen(double factor) {
        if (factor != 1 && Double.isFinite(factor)) {
            double[] deviations = region.deviations();
            Vectors.scale(deviations, factor);
            region.setDeviations(deviations);
        }
    }

    /** The geometric mean of the keys' standard deviations. */
    public double size() {
        return Math.exp(
                Arrays.stream(region.deviations()).map(Math::log).average().orElseThrow());
    }

    public double[] centre() {
        return region.centre();
    }

    /** The keys with each unordered variable at its likeliest value, as those have no centre. */
    public double[] withLikeliestChoices(double[] keys) {
        double[] point = keys.clone();
        region.choices().setLikeliest(point);
        return point;
    }

    /** Whether double precision can tell its draws apart no longer. */
    public boolean isSpent() {
        return region.isDegenerate() || !(Vectors.largest(region.deviations()) > NARROWEST);
    }

    /** The keys of a generation. */
    public List<double[]> draw() {
        List<Candidate> generation = blanks();
        region.draw(generation);
        return generation.stream().map(Candidate::keys).toList();
    }

    /** Learns from the latest draw, given a merit for each point, where less is better. */
    public void learn(List<double[]> drawn, double[] merits) {
        List<Candidate> generation = blanks();
        int constraints = context.encoding().space().constraints();
        for (int k = 0; k < merits.length; k++) {
            double[] cost = {merits[k]};
            System.arraycopy(drawn.get(k), 0, generation.get(k).keys(), 0, drawn.get(k).length);
            generation.get(k).decode();
            generation
                    .get(k)
                    .set(new Verdict(cost, cost, new double[constraints], Verdict.unknownDistances(constraints), 0));
        }
        region.learn(generation);
        keepDiscreteValuesOpen();
    }

    /** Noise can settle a discrete variable on a wrong value, so the others must still be drawn now and then. */
    private void keepDiscreteValuesOpen() {
        region.choices().relax(RELAXING);
        double[] deviations = region.deviations();
        Encoding encoding = context.encoding();
        Arrays.setAll(
                deviations,
                j -> Math.max(deviations[j], encoding.levels(j) > 1 ? LEAST_CELLS / encoding.levels(j) : 0));
        region.setDeviations(deviations);
    }

    public boolean hasChoices() {
        return region.choices().areAny();
    }

    private List<Candidate> blanks() {
        return Stream.generate(() -> new Candidate(context.encoding()))
                .limit(population())
                .toList();
    }

    public void sync(State state) {
        region.sync(state);
    }
}
