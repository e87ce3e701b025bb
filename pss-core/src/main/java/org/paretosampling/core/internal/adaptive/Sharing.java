package org.paretosampling.core.internal.adaptive;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.math.Vectors;

/**
 * The one rule for sharing the budget: it follows what each searcher has lately gained for an evaluation. A gain counts as
 * its share of all recent gains, so that neither units nor the stage of the run matter. What no recent gain claims goes
 * by the same measure over the longer term, and partly by fixed weights, so that no searcher starves.
 *
 * <p>Times are counted in steps of n + 2 evaluations, which is about what one slope and its use cost, or in batches if those are larger.
 */
final class Sharing {
    /** The steps over which recent gains fade. */
    private static final double RECENT = 3;

    /** Long-term gains fade over so many steps, and this share of the run so far. */
    private static final double LONG_STEPS = 5;

    private static final double LONG_SHARE = 0.3;

    /** Any gain earns at least this share of the recent credit, since gains shrink as a search converges. */
    private static final double LEAST_CREDIT = 0.1;

    /** The share of that credit for closing a whole gap, or for the first feasible point. */
    private static final double BREAKTHROUGH = 0.5;

    /** With this much recent credit left, it claims half of the budget that it could. */
    private static final double FAINT = 0.03;

    /** The long-term credit that each searcher has without earning it. */
    private static final double BENEFIT_OF_DOUBT = 0.1;

    /** A run is halfway from short to long after so many steps. */
    private static final double HALF_GROWN = 200;

    /** In a long run, recent gains cannot claim this share. In a short one they can claim all. */
    private static final double MOST_RESERVE = 0.2;

    /** The part of the unclaimed budget that goes by the weights alone. */
    private static final double FLOOR = 0.6;

    /** A searcher's part in what no gain claims, early in a run and late in a long one. */
    record Weight(double early, double late) {
        static final Weight USUAL = new Weight(1, 1);

        double at(double grown) {
            return early + grown * (late - early);
        }
    }

    /** What one searcher has earned, spent and is owed. */
    private static final class Account {
        double recentCredit;
        double recentCalls;
        double longCredit;
        double longCalls;
        double share;

        /** Up to 1, how its long-term credit compares with its weight. */
        double standing = 1;

        double owed;
        double lastTurn;
        double thisTurn;

        void sync(State state) {
            recentCredit = state.sync(recentCredit);
            recentCalls = state.sync(recentCalls);
            longCredit = state.sync(longCredit);
            longCalls = state.sync(longCalls);
            share = state.sync(share);
            standing = state.sync(standing);
            owed = state.sync(owed);
            lastTurn = state.sync(lastTurn);
            thisTurn = state.sync(thisTurn);
        }
    }

    private final List<Portfolio.Entry> entries;
    private final List<Account> accounts;
    private final double step;
    private final Schedule schedule;
    private final Set<Mechanism> mechanisms;

    // The fading sums of all gains: as the recent credit counts them, and as they were.
    private double credited;
    private double gained;

    Sharing(List<Portfolio.Entry> entries, int n, int batch, Schedule schedule, Set<Mechanism> mechanisms) {
        this.entries = entries;
        this.accounts = Stream.generate(Account::new).limit(entries.size()).toList();
        this.step = Math.max(n + 2.0, batch);
        this.schedule = schedule;
        this.mechanisms = mechanisms;
        accounts.get(0).recentCredit = 1;
        // Until their turns are known, the later a searcher is listed, the longer it waits.
        for (int k = 1; k < accounts.size(); k++) {
            accounts.get(k).lastTurn = n * (k + 1) / 2.0;
        }
    }

    /** Among those that are free and ready, the searcher that will soonest be owed as many evaluations as its last turn took. */
    int next(IntPredicate free) {
        int count = entries.size();
        double[] recent = new double[count];
        double[] longTerm = new double[count];
        double[] weights = new double[count];
        double grown = schedule.evaluations() / (schedule.evaluations() + HALF_GROWN * step);
        double credit = 0;
        for (int k = 0; k < count; k++) {
            Account account = accounts.get(k);
            if (free.test(k) && entries.get(k).searcher().isReady()) {
                credit += account.recentCredit;
                weights[k] = entries.get(k).weight().at(grown);
                recent[k] = keenness(account.recentCredit, account.recentCalls);
                longTerm[k] = keenness(account.longCredit + BENEFIT_OF_DOUBT, account.longCalls / weights[k]);
            }
        }

        double claimed = (1 - MOST_RESERVE * grown) * credit / (credit + FAINT);
        double floor = mechanisms.contains(Mechanism.LONG_TERM) ? FLOOR : 1;
        Stream.of(recent, longTerm, weights).forEach(Sharing::toShares);
        int next = -1;
        for (int k = 0; k < count; k++) {
            accounts.get(k).share =
                    claimed * recent[k] + (1 - claimed) * (floor * weights[k] + (1 - floor) * longTerm[k]);
            accounts.get(k).standing = weights[k] > 0 ? Math.min(1, longTerm[k] / weights[k]) : 1;
            next = weights[k] > 0 && (next < 0 || delay(k) < delay(next)) ? k : next;
        }
        return next;
    }

    /** The square of the credit for an evaluation, so that the better of two searchers gets most of the budget. */
    private double keenness(double credit, double calls) {
        double rate = credit / (calls + step);
        return rate * rate;
    }

    private static void toShares(double[] parts) {
        double sum = Vectors.sum(parts);
        Arrays.setAll(parts, k -> parts[k] > 0 ? parts[k] / sum : 0);
    }

    private double delay(int k) {
        Account account = accounts.get(k);
        return (account.lastTurn - account.owed) / account.share;
    }

    /** The searcher that has the turn, and then the others that are ready, in the order in which they are due. */
    List<Integer> queueBehind(int lead) {
        next(k -> true);
        return IntStream.range(0, accounts.size())
                .filter(k -> k == lead || share(k) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> k == lead ? Double.NEGATIVE_INFINITY : delay(k)))
                .toList();
    }

    double share(int searcher) {
        return accounts.get(searcher).share;
    }

    /** Whether more than one searcher was ready. */
    boolean isContested() {
        return accounts.stream().filter(account -> account.share > 0).count() > 1;
    }

    /** Takes note of a generation, with its gain and the share of a gap that it closed as {@link Gains} gives them. */
    void learn(int searcher, int calls, double gain, double gapClosed) {
        double fading = Math.exp(-calls / (RECENT * step));
        double slowFading = Math.exp(-calls / (LONG_STEPS * step + LONG_SHARE * schedule.evaluations()));
        Account own = accounts.get(searcher);
        // An attempt that is catching up earns less, the less its searcher has gained in the long term.
        double credit = mechanisms.contains(Mechanism.CATCHING_UP) ? BREAKTHROUGH * gapClosed * own.standing : 0;
        credited *= fading;
        gained *= fading;
        if (Double.isInfinite(gain + credited + gained)) {
            credit = BREAKTHROUGH;
            credited = gained = 0;
        } else if (gain > 0) {
            double earned = Math.max(LEAST_CREDIT, gain / (gain + credited));
            credit = Math.max(credit, earned);
            credited = gain / earned;
            gained += gain;
            own.longCredit += gain / gained;
        }

        for (Account account : accounts) {
            account.recentCredit *= fading * (1 - credit);
            account.recentCalls *= fading;
            account.longCredit *= slowFading;
            account.longCalls *= slowFading;
            account.owed += calls * account.share;
        }
        own.recentCredit += credit;
        own.recentCalls += calls;
        own.longCalls += calls;
        own.owed -= calls;
        own.thisTurn += calls;
        if (!entries.get(searcher).searcher().isMidway()) {
            own.lastTurn = own.thisTurn;
            own.thisTurn = 0;
        }
    }

    void sync(State state) {
        credited = state.sync(credited);
        gained = state.sync(gained);
        state.sections(IntStream.range(0, entries.size())
                .mapToObj(k -> new State.Section(entries.get(k).name(), accounts.get(k)::sync))
                .toList());
    }
}
