package org.paretosampling.core.internal.noisy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.paretosampling.core.internal.engine.Strategy;

/**
 * Chooses the result, and the designs whose repeats could still change that choice. A favourite is a design that the
 * search has derived from many calls. It knows more than a few repeats can, so it loses only to clear evidence.
 */
record Race(Strategy.Context context, Contenders contenders, Reserve reserve) {
    /** A lead by so many standard deviations is clear. */
    private static final double CLEAR = 2.8;

    /** The ranks of few calls cannot lead clearly. Such a lead is enough if the gap between the means is clear. */
    private static final double LIKELY = 1.5;

    /** With fewer calls, a design neither wins against a favourite nor is put out of the race. */
    private static final int ENOUGH = 3;

    /** The designs to report now. The favourites come in order of preference. */
    List<Calls> winners(List<double[]> favourites, int most) {
        List<Calls> proven = proven(most);
        Calls winner = favourites.stream()
                .map(contenders::of)
                .filter(calls -> contenders.proven(calls).isFeasible())
                .findFirst()
                .orElse(null);
        if (winner == null) {
            return proven;
        }
        for (Calls other : Stream.concat(favourites.stream().map(contenders::of), proven.stream())
                .toList()) {
            winner = clearlyBeats(other, winner) ? other : winner;
        }
        return List.of(winner);
    }

    /** The best by what their calls prove. A design with a single call stands only if no other is feasible. */
    private List<Calls> proven(int most) {
        List<Calls> best = contenders.best(
                contenders.all().filter(calls -> calls.worked() > 1).map(contenders::proven), most);
        return !best.isEmpty() && contenders.proven(best.get(0)).isFeasible()
                ? best
                : contenders.best(contenders.all().map(contenders::proven), most);
    }

    private boolean clearlyBeats(Calls one, Calls other) {
        double lead = one.raced().leadOver(other.raced());
        return one.raced().size() >= ENOUGH
                && (lead > CLEAR || (lead > LIKELY && one.raced().gapTo(other.raced()) > CLEAR))
                && contenders.proven(one).isFeasible();
    }

    /** The designs to call next: the least called of those that lead by their means, by proof or by favour. */
    List<double[]> next(List<double[]> favourites, int count) {
        List<Calls> winners = winners(favourites, reserve.members());
        List<Calls> hopeful = contenders.best(context.archive().members().stream(), reserve.members());
        List<Calls> field = Stream.of(favourites.stream().map(contenders::of), winners.stream(), hopeful.stream())
                .flatMap(each -> each)
                .filter(calls -> !isOut(calls, winners.get(0)))
                .distinct()
                .toList();
        if (field.isEmpty()) {
            field = winners;
        }
        // The first favourite has the most to prove, so it gets as many calls as all the others.
        double[] weights = new double[field.size()];
        Arrays.fill(weights, 1);
        weights[0] = favourites.isEmpty() ? 1 : Math.max(1, field.size() - 1);
        double[] made = field.stream().mapToDouble(Calls::made).toArray();
        List<double[]> next = new ArrayList<>();
        while (next.size() < count) {
            int neediest = 0;
            for (int k = 1; k < made.length; k++) {
                neediest = made[k] / weights[k] < made[neediest] / weights[neediest] ? k : neediest;
            }
            made[neediest]++;
            next.add(field.get(neediest).design());
        }
        return next;
    }

    private boolean isOut(Calls calls, Calls winner) {
        return calls.made() >= ENOUGH
                && (!calls.seemsFeasible() || (context.encoding().objectives() == 1 && clearlyBeats(winner, calls)));
    }
}
