package org.paretosampling.core.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;

/**
 * The user's points, which wait to be evaluated before any drawn one. Values that come with them may be stale, so they
 * are used only if the budget cannot pay for all: then the best go first, and if those prove right, the rest are believed.
 */
final class StartPoints {
    private final List<double[]> given = new ArrayList<>();
    private final List<double[]> waiting = new ArrayList<>();
    private final Map<Key, Evaluated> claims = new HashMap<>();
    private boolean tooMany;
    private boolean confirmed;
    private boolean refuted;

    void add(double[] values, @Nullable Evaluated claim) {
        given.add(values);
        waiting.add(values);
        if (claim != null) {
            claims.put(Key.of(values), claim);
        }
    }

    boolean includes(double[] values) {
        return given.stream().anyMatch(start -> Arrays.equals(start, values));
    }

    Stream<double[]> waiting() {
        return waiting.stream();
    }

    int count() {
        return given.size();
    }

    /** The next few, in a run that has so many evaluations left. They wait until they are removed. */
    List<double[]> next(long most, long budget) {
        if (waiting.isEmpty()) {
            return List.of();
        }
        if (waiting.size() > budget && !tooMany) {
            tooMany = true;
            IdentityHashMap<double[], Long> betters = new IdentityHashMap<>();
            waiting.forEach(point -> betters.put(point, betterClaims(point)));
            waiting.sort(Comparator.comparingLong(point -> betters.getOrDefault(point, 0L)));
            if (claims.isEmpty()) {
                warnOfTheRest(budget);
            }
        }
        return List.copyOf(waiting.subList(0, (int) Math.min(most, waiting.size())));
    }

    private long betterClaims(double[] point) {
        Evaluated claim = claims.get(Key.of(point));
        return claim == null
                ? Long.MAX_VALUE
                : claims.values().stream().filter(other -> other.beats(claim)).count();
    }

    private void warnOfTheRest(long budget) {
        Warnings.warn(waiting.size() + " start points wait, and the budget can evaluate only " + budget
                + "; raise it to use them all");
    }

    /** Compares an outcome with the values that came with the point, if any did. */
    void check(Candidate candidate) {
        Evaluated claim = claims.isEmpty() ? null : claims.get(Key.of(candidate.values()));
        if (claim != null) {
            boolean right = claim.covers(candidate) && candidate.covers(claim);
            confirmed |= right;
            refuted |= !right;
        }
    }

    void remove(double[] point) {
        waiting.remove(point);
    }

    /** Removes the points that the budget cannot pay for and whose values can be believed. */
    List<Evaluated> takeBelieved(long budget) {
        if (!tooMany || claims.isEmpty() || !(confirmed || refuted)) {
            return List.of();
        }
        List<Evaluated> believed = new ArrayList<>();
        for (Iterator<double[]> each = waiting.iterator(); each.hasNext() && !refuted; ) {
            Evaluated claim = claims.get(Key.of(each.next()));
            if (claim != null) {
                believed.add(claim);
                each.remove();
            }
        }
        claims.clear();
        if (waiting.size() > budget) {
            warnOfTheRest(budget);
        }
        return believed;
    }

    /** Lets all wait again, as none has had a fair try. */
    void rewind() {
        waiting.clear();
        waiting.addAll(given);
        refuted = false;
    }

    void sync(State state) {
        state.syncArrays(waiting);
    }

    /** Leaves out a point whose outcome is known. */
    void skip(double[] known) {
        waiting.removeIf(start -> Arrays.equals(start, known));
    }
}
