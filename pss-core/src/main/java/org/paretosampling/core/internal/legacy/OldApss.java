package org.paretosampling.core.internal.legacy;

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

    void translate(Transcript old) {
        if (depth > 0) {
            searchers(old);
        } else {
            old.out().sections(old.section("searchers", this::searchers));
        }
    }

    private void searchers(Transcript old) {
        Encoding encoding = old.encoding();
        if (encoding.objectives() > 1 && encoding.hasReals()) {
            front(old);
        } else if (!encoding.hasReals()) {
            discrete(old);
        } else if (depth == MOST_ZOOMS) {
            whole(old);
        } else if (old.version() == 1) {
            old.out().sections(old.section("whole", this::whole));
        } else {
            old.out().sections(old.section("whole", this::whole), old.section("zoom", this::zoom));
        }
    }

    private void discrete(Transcript old) {
        memory.add(old.section("seen", Transcript::array));
        if (old.encoding().objectives() > 1) {
            front(old);
        } else if (!Neighbours.areAllThereIs(old.encoding())) {
            sampling(old);
        } else if (old.version() > 1) {
            walk(old);
        } else {
            old.aside(this::sampling);
            old.zeros(6 + 2 * Neighbours.kindCount(old.encoding()));
        }
    }

    private void whole(Transcript old) {
        if (!settings.models() || !OldDescents.suit(old.encoding())) {
            sampling(old);
            return;
        }
        State.Section region = old.section("region", this::sampling);
        if (old.version() == 1) {
            old.out().sections(region);
            return;
        }
        byte[] given = old.aside(part -> {
            part.optional(part::point);
            part.number();
        });
        State.Section local = old.section("local", OldDescents::translate);
        old.out().sections(region, local, old.section("portfolio", part -> {
            part.out().sync(given);
            part.numbers(7);
            part.optional(part::point);
            part.optional(part::point);
            part.number();
            part.optional(part::point);
            part.numbers(2);
        }));
    }

    private void zoom(Transcript old) {
        old.array();
        old.numbers(4);
        old.optional(() -> {
            old.numbers(2L * old.encoding().variables().size());
            OldSearch.search(old, settings, depth + 1);
        });
    }

    private void sampling(Transcript old) {
        old.number();
        if (old.version() == 1) {
            old.out().sync(old.in().sync(false) ? "REDRAWS" : "REGION");
        } else {
            old.text();
        }
        old.optional(old::point);
        region(old, old.number());
        old.numbers(2L * old.encoding().keyCount() + 4); // the redraws
        if (old.version() == 1) {
            // The sampling was all that there was, so the best point is its own.
            old.out().sync(best);
            old.zeros(7);
            return;
        }
        old.archive();
        old.optional(old::point);
        old.number();
        old.optional(
                () -> { // the refinement of a start point
                    old.archive();
                    old.number();
                    old.optional(() -> region(old, Math.max(4, settings.populationSize())));
                });
    }

    private static void region(Transcript old, long population) {
        Encoding encoding = old.encoding();
        long n = encoding.keyCount();
        long choices = IntStream.range(0, encoding.variables().size())
                .filter(i -> encoding.space().isUnordered(i) && !encoding.isFixed(i))
                .mapToLong(i -> encoding.levels(encoding.firstKey(i)))
                .sum();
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
