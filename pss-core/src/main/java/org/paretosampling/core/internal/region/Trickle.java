package org.paretosampling.core.internal.region;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.math.Vectors;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;

/**
 * A {@link LearnedRegion} in an asynchronous run. It draws one point at a time from the region as it is, and the region
 * learns whenever a population's worth of outcomes has come in, however long ago they were drawn.
 */
final class Trickle {
    /** The share of the centre's way since a draw that is taken off its offset. */
    private static final double CATCH_UP = 0.3;

    /** The region waits for so many outcomes for each of its calls in flight, so that most are of its present state. */
    private static final int OUTCOMES_FOR_A_CALL = 2;

    @SuppressWarnings("ArrayRecordComponent") // never compared or changed
    private record Arrival(Candidate candidate, double[] offset) {}

    private final LearnedRegion region;
    private final Encoding encoding;
    private final Deque<double[]> offsets = new ArrayDeque<>();
    private final List<Arrival> arrived = new ArrayList<>();

    /** The sum of the centre's steps, as offsets. */
    private double[] travelled;

    private int inFlight;

    Trickle(LearnedRegion region, Encoding encoding) {
        this.region = region;
        this.encoding = encoding;
        this.travelled = new double[encoding.keyCount()];
    }

    /** {@code note} hears of the outcome before the region does. */
    Proposal propose(Consumer<Candidate> note) {
        if (offsets.isEmpty()) {
            offsets.addAll(region.newOffsets());
        }
        double[] offset = offsets.remove();
        double[] travelledBefore = travelled;
        Candidate candidate = new Candidate(encoding);
        region.place(candidate, offset);
        inFlight++;
        return new Proposal(candidate, () -> {
            inFlight--;
            note.accept(candidate);
            arrived.add(new Arrival(
                    candidate, Vectors.plus(offset, -CATCH_UP, Vectors.plus(travelled, -1, travelledBefore))));
            if (arrived.size() >= Math.max(region.population(), OUTCOMES_FOR_A_CALL * inFlight) && !region.isSpent()) {
                learn();
            }
        });
    }

    /** Of more outcomes than its population, the region learns from the best and the worst. */
    private void learn() {
        arrived.sort(Comparator.comparing(Arrival::candidate, Outcome::compare));
        int half = region.population() / 2;
        arrived.subList(half, half + arrived.size() - region.population()).clear();
        double[] step = region.learn(
                arrived.stream().map(Arrival::candidate).toList(),
                k -> arrived.get(k).offset());
        travelled = Vectors.plus(travelled, 1, step);
        arrived.clear();
    }
}
