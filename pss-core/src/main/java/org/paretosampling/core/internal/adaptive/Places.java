package org.paretosampling.core.internal.adaptive;

import java.util.Comparator;
import java.util.List;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.engine.Settings;

/**
 * Deals the places of one generation. With a batch size, a generation has more places than the searcher whose turn it is
 * needs. The others get some of them, so that in a wide generation every searcher takes a step.
 */
final class Places {
    /** The share of an equal part that each is assured of. Its first few places are worth far more to it than its last. */
    private static final double ASSURED = 0.5;

    private final List<Searcher> searchers;
    private final int[] places;
    private int left;

    private Places(List<Searcher> searchers) {
        this.searchers = searchers;
        this.places = new int[searchers.size()];
    }

    /** Returns the places of each searcher. {@code lead} has the turn. */
    static int[] deal(List<Searcher> searchers, int lead, Settings settings, Sharing sharing) {
        Places dealt = new Places(searchers);
        int needed = searchers.get(lead).generationSize();
        int width = (int) settings.wholeBatches(needed);
        dealt.places[lead] = needed;
        dealt.left = width - needed;
        if (dealt.left > 0) {
            dealt.dealTheRest(width, sharing.queueBehind(lead), sharing);
            dealt.places[lead] += dealt.left;
        }
        return dealt.places;
    }

    private void dealTheRest(int width, List<Integer> queue, Sharing sharing) {
        queue.forEach(k -> raise(k, (int) (width * Math.max(sharing.share(k), ASSURED / queue.size()))));
        // Those that have a use for the fewest are filled first, so that a region or the front moves take what is left.
        queue.stream()
                .filter(k -> places[k] > 0)
                .sorted(Comparator.comparingInt(k -> searchers.get(k).mostPlaces()))
                .toList()
                .forEach(k -> raise(k, width));
        queue.forEach(k -> raise(k, width));
    }

    /** Gives the searcher up to so many places in all. One that has none gets what it needs, or else nothing. */
    private void raise(int k, int wanted) {
        if (left == 0 || wanted <= places[k]) {
            return;
        }
        int needed = places[k] > 0 ? 0 : searchers.get(k).generationSize();
        if (needed <= left) {
            int useful = Math.min(wanted, searchers.get(k).mostPlaces()) - places[k];
            int given = Math.min(left, Math.max(needed, useful));
            places[k] += given;
            left -= given;
        }
    }
}
