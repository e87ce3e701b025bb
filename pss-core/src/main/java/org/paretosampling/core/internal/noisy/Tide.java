package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;

/**
 * The usual APSS on estimates. Its archive holds the designs whose means are best, and a share of the calls repeats the
 * least called of those (the rolling tide of Fieldsend and Everson, 2015). That share follows how often a repeat
 * unseats a design, so little is spent on repeats while the gains are far above the noise.
 */
final class Tide {
    private static final double FIRST_SHARE = 0.35;
    private static final double LEAST_SHARE = 0.06;
    private static final double MOST_SHARE = 0.5;

    /** How far one repeat moves the share. */
    private static final double RATE = 0.2;

    /** In steps of n + 2 calls. */
    private static final int PATIENCE = 3;

    /** A front is repeated in so many parts. */
    private static final int PARTS = 4;

    private final Strategy.Context context;
    private final Strategy apss;
    private final Contenders contenders;
    private final Reserve reserve;

    /** The designs that have been called again since all were last rated. */
    private final Set<Key> repeated = new LinkedHashSet<>();

    private double share = FIRST_SHARE;
    private double owed;
    private boolean upset;
    private long improvedAt;

    Tide(Strategy.Context context, Strategy apss, Contenders contenders) {
        this.context = context;
        this.apss = apss;
        this.contenders = contenders;
        this.reserve = new Reserve(context);
    }

    /** Whether a leader has proved to be mere luck, or the outputs vary and no new one has come for a while. */
    boolean isDrowned() {
        long idle = context.schedule().evaluations() - improvedAt;
        return upset
                || (contenders.hasSeenNoise()
                        && idle > PATIENCE * (context.encoding().keyCount() + 2L));
    }

    /** Rates a design after its first call, and tells whether it has entered the archive. Repeats wait to be settled. */
    boolean rate(Calls calls) {
        if (calls.made() > 1) {
            repeated.add(new Key(calls.design()));
            return false;
        }
        Evaluated rating = contenders.hopeful(calls, contenders.aims(reserve.forEach()));
        if (context.encoding().space().constraints() > 0 && !rating.isNaN()) {
            context.memory().take(rating);
        }
        boolean entered = context.archive().add(rating);
        improvedAt = entered ? context.schedule().evaluations() : improvedAt;
        return entered;
    }

    /** Rates all designs afresh, if any has been repeated. */
    void settle() {
        if (repeated.isEmpty()) {
            return;
        }
        List<Calls> before = leaders();
        contenders.measureNoise();
        double[] aims = contenders.aims(reserve.forEach());
        context.archive().clear();
        contenders.all().forEach(calls -> context.archive().add(contenders.hopeful(calls, aims)));
        List<Calls> after = leaders();
        for (Key design : repeated) {
            Calls calls = contenders.of(design.values());
            if (calls.worked() > 0) {
                context.memory().take(contenders.hopeful(calls, aims));
            }
            if (before.contains(calls)) {
                learnFromRepeat(!after.contains(calls));
            }
        }
        repeated.clear();
    }

    private void learnFromRepeat(boolean unseated) {
        share = Math.max(LEAST_SHARE, Math.min(MOST_SHARE, share + RATE * ((unseated ? 1 : 0) - share)));
        upset |= unseated;
        if (unseated && context.encoding().objectives() == 1) {
            apss.adopt(context.archive().best()); // or a walk would stay with the lucky value
        }
    }

    private List<Calls> leaders() {
        return context.archive().members().stream()
                .map(leader -> contenders.of(leader.values()))
                .toList();
    }

    /** The designs that are due for a repeat, in whole batches, with the least called first. */
    List<double[]> due() {
        long count = reserve.wholeBatches((context.archive().members().size() + PARTS - 1) / PARTS);
        List<Calls> due = owed < count
                ? List.of()
                : leaders().stream()
                        .filter(calls -> calls.worked() > 0 && calls.made() < 2 * reserve.forEach())
                        .sorted(Comparator.comparingInt(Calls::made))
                        .toList();
        return IntStream.range(0, due.isEmpty() ? 0 : (int) count)
                .mapToObj(k -> due.get(k % due.size()).design())
                .toList();
    }

    /** What was not spent while no design was due is not made up for. */
    void countRepeats(int calls) {
        owed = Math.min(owed - calls, calls);
    }

    void countNewDesigns(int calls) {
        owed += calls * share / (1 - share);
    }

    void sync(State state) {
        List<double[]> waiting =
                new ArrayList<>(repeated.stream().map(Key::values).toList());
        state.syncArrays(waiting);
        waiting.forEach(design -> repeated.add(new Key(design)));
        share = state.sync(share);
        owed = state.sync(owed);
        upset = state.sync(upset);
        improvedAt = state.sync(improvedAt);
    }
}
