package org.paretosampling.core.internal.legacy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Neighbours;

/**
 * The state of APSS in formats 1 and 2, which had no sections.
 *
 * @param best the members of the search's archive
 * @param memory the sections of the search's memory, which the calls that APSS knew are added to
 * @param depth the number of zooms that this search lies within
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record OldApss(Outline.Single settings, byte[] best, List<State.Section> memory, int depth) {
    private static final int MOST_ZOOMS = 4;
    private static final int MOST_ORIENTED = 100;
    private static final int FRONT_MOVES = 8;

    /** The open generation, if there is one, is left without an owner. Its points still count and are remembered. */
    void translate(Transcript old) {
        Encoding encoding = old.encoding();
        List<State.Section> searchers = new ArrayList<>();
        if (!encoding.hasReals()) {
            memory.add(old.section("seen", Transcript::array));
        }
        if (encoding.objectives() > 1) {
            searchers.add(old.section("front", OldApss::front));
        } else if (old.version() > 1 && Neighbours.areAllThereIs(encoding)) {
            searchers.add(old.section("walk", OldApss::walk));
        } else {
            sampling(old, searchers);
        }
        if (old.version() > 1 && encoding.objectives() == 1 && encoding.hasReals()) {
            if (settings.models() && OldDescents.suit(encoding)) {
                searchers.add(old.section("descents", OldApss::descents));
            }
            if (depth < MOST_ZOOMS) {
                searchers.add(old.section("zoom", this::zoom));
            }
        }
        old.out().sections(searchers);
    }

    /** The local search stood amid the numbers by which it shared the budget, which no longer exist. */
    private static void descents(Transcript old) {
        old.skip(gone -> {
            gone.optional(gone::point);
            gone.number();
        });
        OldDescents.translate(old);
        old.zeros(3);
        old.skip(gone -> {
            gone.numbers(7);
            gone.optional(gone::point);
            gone.optional(gone::point);
            gone.number();
            gone.optional(gone::point);
            gone.numbers(2);
        });
    }

    private void zoom(Transcript old) {
        old.array();
        old.number();
        old.skip(gone -> gone.numbers(3));
        old.optional(() -> {
            old.numbers(2L * old.encoding().variables().size());
            OldSearch.search(old, settings, depth + 1);
        });
    }

    /** What are now three searchers was one. */
    private void sampling(Transcript old, List<State.Section> searchers) {
        byte[] region = old.aside(part -> {
            part.number();
            part.skip(gone -> {
                gone.bytes(gone.version() == 1 ? Long.BYTES : (int) gone.number()); // whose turn it was
                gone.optional(gone::point);
            });
            region(part, part.number());
        });
        searchers.add(old.section("redraws", part -> {
            part.numbers(part.encoding().keyCount());
            part.skip(gone -> gone.numbers(gone.encoding().keyCount() + 2L));
            part.number();
            part.skip(Transcript::number);
            // The redraws of the best point were not counted.
            part.out().sync(0L);
            part.out().sync(0L);
        }));
        searchers.add(old.section("region", part -> {
            part.out().sync(region);
            if (part.version() == 1) {
                part.out().sync(best); // the sampling was all there was, so the best point is its own
                part.zeros(4);
            } else {
                part.archive();
            }
        }));
        if (old.version() > 1) {
            old.skip(gone -> {
                gone.optional(gone::point);
                gone.number();
            });
            if (old.in().sync(false)) {
                searchers.add(old.section("refinement", this::refinement));
            }
        }
    }

    private void refinement(Transcript old) {
        old.archive();
        old.skip(Transcript::number);
        old.optional(() -> region(old, Math.max(4, settings.populationSize())));
        old.out().sync(false); // its best draw was not kept
    }

    private static void region(Transcript old, long population) {
        Encoding encoding = old.encoding();
        long n = encoding.keyCount();
        long choices = IntStream.range(0, encoding.variables().size())
                .filter(i -> encoding.space().isUnordered(i) && !encoding.isFixed(i))
                .mapToLong(i -> encoding.levels(encoding.firstKey(i)))
                .sum();
        old.out().sync(population);
        old.numbers(2 * n + 3 + choices + population * n); // centre, path, size, odds and the latest draws
        old.numbers(2 * n + (n <= MOST_ORIENTED ? n + 3 * n * n + 2 : 0)); // the shape
        old.optional(old::point);
        old.numbers(3);
    }

    private static void front(Transcript old) {
        int sectors = old.encoding().space().constraints() > 0 ? 2 : 1;
        int odds = 2 * (1 + sectors + FRONT_MOVES + Neighbours.kindCount(old.encoding()));
        old.list(old::point); // leaders
        old.array(); // hops
        if (old.version() == 1) {
            old.zeros(2 + sectors + odds);
            return;
        }
        old.list(() -> old.numbers(3));
        old.list(old::array);
        IntStream.range(0, sectors).forEach(each -> old.list(old::point));
        old.numbers(odds);
    }

    private static void walk(Transcript old) {
        old.optional(old::point);
        old.optional(old::point);
        old.array();
        old.numbers(3 + 2L * Neighbours.kindCount(old.encoding()));
    }
}
