package org.paretosampling.core.internal.adaptive;

import java.util.Comparator;
import java.util.List;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.engine.Settings;

/**
 * Deals the places of a generation. With a batch size, a generation has more places than the searcher whose turn it is
 * needs. The others get some of them, so that every searcher that fits takes a step in every round.
 */
final class Places {
    /** The share of an equal part that each is assured of. Its first few places are worth far more to it than its last. */
    private static final double ASSURED = 0.5;

    private Places() {}

    /** Returns the places of each searcher. {@code lead} has the turn. */
    static int[] deal(List<Searcher> searchers, int lead, Settings settings, Sharing sharing) {
        int[] places = new int[searchers.size()];
        places[lead] = searchers.get(lead).generationSize();
        int width = settings.wholeBatches(places[lead]);
        int left = width - places[lead];
        if (left == 0) {
            return places;
        }
        List<Integer> queue = sharing.queueBehind(lead);
        for (int k : queue) {
            int needed = k == lead ? 0 : searchers.get(k).generationSize();
            if (needed <= left) {
                double earned = width * Math.max(sharing.share(k), ASSURED / queue.size());
                int wanted = (int) Math.min(earned, searchers.get(k).mostPlaces()) - places[k];
                int given = Math.min(left, Math.max(needed, wanted));
                places[k] += given;
                left -= given;
            }
        }
        // The rest fills up those that have a use for the fewest, so that a region or the front moves come last.
        for (int k : queue.stream()
                .filter(each -> places[each] > 0)
                .sorted(Comparator.comparingInt(each -> searchers.get(each).mostPlaces()))
                .toList()) {
            int given = Math.max(0, Math.min(left, searchers.get(k).mostPlaces() - places[k]));
            places[k] += given;
            left -= given;
        }
        places[lead] += left;
        return places;
    }
}
