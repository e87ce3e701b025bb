package org.paretosampling.core.internal.adaptive;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.point.Candidate;

/**
 * The turns of an asynchronous run. Several searchers have calls in flight at once. A free worker goes to the one that the
 * {@link Sharing} rule picks among those that can propose now, and each outcome is credited when it comes.
 */
final class AsyncTurns implements Proposer {
    private final List<Searcher> searchers;
    private final List<Proposer> proposers;
    private final Sharing sharing;
    private final Gains gains;
    private final Consumer<List<Candidate>> mend;

    /** {@code mend} moves the drawn points that must not be called. */
    AsyncTurns(
            List<Searcher> searchers,
            Strategy.Context context,
            Sharing sharing,
            Gains gains,
            Consumer<List<Candidate>> mend) {
        this.searchers = searchers;
        this.proposers = searchers.stream().map(each -> each.proposer(context)).toList();
        this.sharing = sharing;
        this.gains = gains;
        this.mend = mend;
    }

    @Override
    public Proposal propose() {
        int turn = IntStream.range(0, searchers.size())
                .filter(this::isMidway)
                .findFirst()
                .orElseGet(() -> sharing.next(k -> proposers.get(k).canPropose()));
        Searcher searcher = searchers.get(turn);
        gains.begin(searcher, sharing.isContested());
        Proposal drawn = proposers.get(turn).propose();
        List<Candidate> point = List.of(drawn.candidate());
        mend.accept(point);
        return new Proposal(drawn.candidate(), () -> {
            double gain = gains.of(point);
            gains.begin(searcher, sharing.isContested()); // whichever call ends next is measured from here
            drawn.ended().run();
            sharing.learn(turn, 1, gain, gains.gapClosed(searcher));
        });
    }

    private boolean isMidway(int k) {
        return proposers.get(k).hasPointsWaiting()
                || (searchers.get(k).isMidway() && proposers.get(k).canPropose());
    }
}
