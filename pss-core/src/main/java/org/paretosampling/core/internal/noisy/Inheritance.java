package org.paretosampling.core.internal.noisy;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;
import org.paretosampling.core.internal.point.Outcome;

/**
 * The last calls of a journal that cannot be replayed, such as that of an asynchronous run. If that run was finished,
 * they are its confirmation, so opening it again gives its result and not the luckiest of its repeats.
 */
final class Inheritance {
    private static final int MOST_CALLS = 10_000;

    /** The rest may be stragglers from the race. */
    private static final double LEAST_SHARE = 0.75;

    private final Strategy.Context context;
    private final Deque<Evaluated> latest = new ArrayDeque<>();

    Inheritance(Strategy.Context context) {
        this.context = context;
    }

    /** Keeps a call that comes before any plan. Any other ends the inheritance. */
    void add(Outcome call) {
        if (context.schedule().length() > 0) {
            latest.clear();
            return;
        }
        latest.addLast(call.keep());
        if (latest.size() > Math.min(MOST_CALLS, new Reserve(context).wantedToConfirm() + 1)) {
            latest.removeFirst();
        }
    }

    /** The confirming calls of each chosen design; none if the journal did not end with a confirmation. */
    List<Calls> confirmed() {
        Reserve reserve = new Reserve(context);
        long count = Math.min(latest.size(), reserve.wantedToConfirm());
        Map<Key, Calls> designs = new LinkedHashMap<>();
        latest.stream()
                .skip(latest.size() - count)
                .forEach(call -> designs.computeIfAbsent(
                                new Key(call.values()), key -> new Calls(context.encoding(), call.values()))
                        .add(call));
        List<Calls> chosen = designs.values().stream()
                .filter(calls -> calls.worked() > 2)
                .sorted(Comparator.comparingInt(calls -> -calls.made()))
                .limit(reserve.membersFor(count))
                .toList();
        return chosen.stream().mapToInt(Calls::made).sum() >= LEAST_SHARE * count ? chosen : List.of();
    }
}
