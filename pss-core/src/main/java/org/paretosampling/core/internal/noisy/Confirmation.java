package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;

/** Fresh calls of the chosen designs. They played no part in the choice, so their means are unbiased. */
final class Confirmation {
    private final Encoding encoding;
    private final List<Calls> chosen = new ArrayList<>();

    private long planned;
    private long asked;

    Confirmation(Encoding encoding) {
        this.encoding = encoding;
    }

    boolean hasBegun() {
        return !chosen.isEmpty();
    }

    void begin(List<Calls> winners, long calls) {
        cancel();
        planned = calls;
        winners.forEach(winner -> chosen.add(new Calls(encoding, winner.design())));
    }

    void cancel() {
        chosen.clear();
        asked = 0;
    }

    List<double[]> designs() {
        return chosen.stream().map(Calls::design).toList();
    }

    /** So many more calls, shared evenly. */
    List<double[]> next(long count) {
        asked += count;
        return LongStream.range(asked - count, asked)
                .mapToObj(k -> chosen.get((int) (k % chosen.size())).design())
                .toList();
    }

    void add(Outcome call) {
        chosen.stream()
                .filter(calls -> Arrays.equals(calls.design(), call.values()))
                .forEach(calls -> calls.add(call));
    }

    /** Whether the planned calls have ended. */
    boolean isComplete() {
        return chosen.stream().mapToLong(Calls::made).sum() >= planned;
    }

    /** The estimates of the chosen designs. One that has no two fresh values yet falls back on all of its calls. */
    List<Evaluated> estimates(Contenders contenders) {
        boolean complete = isComplete();
        return chosen.stream()
                .map(fresh -> fresh.worked() < 2
                        ? contenders.report(contenders.of(fresh.design()))
                        : contenders.reportAfresh(fresh, complete))
                .toList();
    }

    void sync(State state) {
        Calls.sync(state, encoding, chosen);
        planned = state.sync(planned);
        asked = state.sync(asked);
    }
}
