package org.paretosampling.core.internal.point;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;

/**
 * What APSS keeps of all evaluations, whoever made them: the latest points in full, whether a point was among many more,
 * and the scales of the constraints. Its size does not grow with the budget.
 */
public final class Memory {
    private static final int MOST_CALLS = 100_000;
    private static final int MOST_POINTS = 1000;

    /** Wide points are fewer, so that all of them hold about this many numbers at most. */
    private static final int MOST_NUMBERS = 200_000;

    private final Encoding encoding;
    private final boolean active;
    private final int capacity;
    private final Deque<Evaluated> points = new ArrayDeque<>();
    private final Seen seen;
    private final Scales scales;

    /** The calls in flight of an asynchronous run, oldest first, each with the hash of its point. */
    private final Map<Candidate, Long> inFlight = new LinkedHashMap<>();

    private UnaryOperator<double[]> rounding = UnaryOperator.identity();
    private boolean whole;

    /** One that is not {@code active} holds nothing, and leaves the points that it is given as they are. */
    public Memory(Encoding encoding, boolean active) {
        int constraints = encoding.space().constraints();
        this.encoding = encoding;
        this.active = active;
        this.capacity = Math.min(
                MOST_POINTS, MOST_NUMBERS / (2 * encoding.valueCount() + 2 * encoding.objectives() + 3 * constraints));
        this.seen = new Seen(active ? MOST_CALLS : 0);
        this.scales = new Scales(active ? constraints : 0);
    }

    /** For a problem that rounds its variables: points count as the same if this gives the same for them. */
    public void roundBy(UnaryOperator<double[]> asTheProblemDoes) {
        rounding = asTheProblemDoes;
    }

    private long hash(double[] values) {
        return Seen.hash(rounding.apply(values));
    }

    /** Remembers the point, in place of any earlier outcome there, and weighs its violation by the {@link Scales}. */
    public void take(Outcome point) {
        if (!active) {
            return;
        }
        scales.weigh(point);
        long hash = hash(point.values());
        if (seen.has(hash)) {
            find(point.values()).ifPresent(points::remove);
        }
        seen.add(hash);
        if (capacity > 0) {
            if (points.size() == capacity) {
                points.removeFirst();
            }
            points.addLast(point.bare());
        }
    }

    /** Weighs the violation of a point that is no call, and so must teach the scales nothing. */
    public void weigh(Outcome estimate) {
        scales.weighAsTheyStand(estimate);
    }

    /** Takes the best points of a checkpoint that had no memory, so that they are weighed like those to come. */
    public void takeIfUnweighed(List<Evaluated> best) {
        if (!whole) {
            best.forEach(this::take);
        }
    }

    /** Notes that the candidate's call has begun. */
    public void begin(Candidate called) {
        inFlight.put(called, hash(called.values()));
    }

    /** Notes that the candidate's call has ended. Its outcome, if it has one, is still to be taken. */
    public void end(Candidate called) {
        inFlight.remove(called);
    }

    /** The points whose calls have begun and not ended, oldest first. */
    public List<double[]> inFlight() {
        return inFlight.keySet().stream().map(Candidate::values).toList();
    }

    /** Whether the point is in flight, or was among the latest 100,000 calls. */
    public boolean has(double[] values) {
        return active && isCalled(hash(values));
    }

    private boolean isCalled(long hash) {
        return seen.has(hash) || (!inFlight.isEmpty() && inFlight.containsValue(hash));
    }

    /** The number of calls that {@link #has} knows. */
    public int calls() {
        return seen.size() + inFlight.size();
    }

    /** A test for the points of one generation, which each point passes once, unless it is known already. */
    public Predicate<double[]> novelty() {
        Set<Long> drawn = new HashSet<>();
        return values -> {
            long hash = hash(values);
            return !isCalled(hash) && drawn.add(hash);
        };
    }

    /** The outcome at the point, if it is still held in full. */
    public Optional<Evaluated> find(double[] values) {
        return has(values)
                ? points.stream()
                        .filter(point -> Arrays.equals(rounding.apply(point.values()), rounding.apply(values)))
                        .findAny()
                : Optional.empty();
    }

    /** The latest points, oldest first, without their frameworks' solutions; a live view. */
    public Collection<Evaluated> points() {
        return Collections.unmodifiableCollection(points);
    }

    /** Forgets the latest failures, which were given back to the budget and so may be tried again. */
    public void forgetFailures(long count) {
        for (long k = 0; k < count; k++) {
            seen.forgetLatest();
        }
        points.removeIf(point -> !has(point.values()));
    }

    /** The parts of a checkpoint that hold it. */
    public List<State.Section> sections() {
        return active
                ? List.of(
                        new State.Section("seen", seen::sync),
                        new State.Section("scales", scales::sync),
                        new State.Section("points", this::syncPoints))
                : List.of();
    }

    private void syncPoints(State state) {
        List<Evaluated> all = new ArrayList<>(points);
        new SavedPoints(state, encoding).sync(all);
        whole = true;
        points.clear();
        points.addAll(all);
    }
}
