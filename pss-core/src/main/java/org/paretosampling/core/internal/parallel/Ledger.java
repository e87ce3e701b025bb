package org.paretosampling.core.internal.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.paretosampling.core.internal.engine.Streak;

/** Counts failures in the order in which the evaluations began, so that it does not matter how long each takes. */
final class Ledger {
    /** One evaluation. */
    static final class Entry {
        private boolean ended;
        private boolean worked;
    }

    /** From the oldest evaluation that is still running to the latest. */
    private final Deque<Entry> open = new ArrayDeque<>();

    private Streak settled;

    Ledger(Streak earlier) {
        settled = earlier;
    }

    Entry begin() {
        Entry entry = new Entry();
        open.addLast(entry);
        return entry;
    }

    void end(Entry entry, boolean worked) {
        entry.ended = true;
        entry.worked = worked;
        while (!open.isEmpty() && open.getFirst().ended) {
            settled = settled.after(!open.removeFirst().worked);
        }
    }

    /** The streak among the evaluations that have ended. Those that are still running may yet break it. */
    Streak soFar() {
        long count = 0;
        for (Iterator<Entry> latestFirst = open.descendingIterator(); latestFirst.hasNext(); ) {
            Entry entry = latestFirst.next();
            if (entry.worked) {
                return new Streak(count, settled.survived());
            }
            count += entry.ended ? 1 : 0;
        }
        return new Streak(settled.count() + count, settled.survived());
    }
}
