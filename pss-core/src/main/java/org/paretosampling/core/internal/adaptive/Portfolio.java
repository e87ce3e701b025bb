package org.paretosampling.core.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Repeats;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.rule.Repair;

/** Lets several searchers take turns by the {@link Sharing} rule, and keeps them from paying for a point twice. */
final class Portfolio implements Strategy {
    /** {@code name} is that under which the searcher is saved. */
    record Entry(String name, Searcher searcher, Sharing.Weight weight) {}

    private final List<Entry> entries;
    private final Sharing sharing;
    private final List<Searcher> searchers;
    private final Settings settings;

    /** For each searcher. */
    private final List<Gains> gains;

    private final Repair repair;
    private final @Nullable Repeats repeats;

    /** Whose turn it is; -1 at first, and if a checkpoint names a searcher that no longer exists. */
    private int turn = -1;

    /** How many points of the present generation each searcher draws. */
    private int[] places;

    /** The first of the searchers has the lead at the start. */
    Portfolio(Context context, List<Entry> entries, Set<Mechanism> mechanisms) {
        this.entries = entries;
        this.searchers = entries.stream().map(Entry::searcher).toList();
        this.settings = context.settings();
        this.sharing =
                new Sharing(entries, context.encoding().keyCount(), settings.batch(), context.schedule(), mechanisms);
        this.gains = entries.stream().map(entry -> new Gains(context)).toList();
        this.places = new int[entries.size()];
        this.repair = context.repair();
        this.repeats = mechanisms.contains(Mechanism.NO_REPEATS)
                ? new Repeats(
                        context.encoding(), context.memory(), context.random(), repair.rules()::allow, repair::allowed)
                : null;
    }

    @Override
    public int generationSize() {
        if (turn < 0 || !searchers.get(turn).isMidway()) {
            turn = sharing.next(k -> true);
        }
        places = Places.deal(searchers, turn, settings, sharing);
        return IntStream.of(places).sum();
    }

    @Override
    public void draw(List<Candidate> generation) {
        forEachPart(generation, (part, k) -> {
            gains.get(k).begin(searchers.get(k), sharing.isContested());
            searchers.get(k).draw(part);
        });
        mend(generation);
    }

    /** The end of the budget may have cut off the last parts, so the one whose turn it is comes first. */
    private void forEachPart(List<Candidate> generation, ObjIntConsumer<List<Candidate>> action) {
        for (int i = 0, from = 0; turn >= 0 && i < places.length && from < generation.size(); i++) {
            int k = (turn + i) % places.length;
            int to = Math.min(generation.size(), from + places[k]);
            if (to > from) {
                action.accept(generation.subList(from, to), k);
            }
            from = to;
        }
    }

    private void mend(List<Candidate> generation) {
        generation.forEach(repair::apply);
        if (repeats != null) {
            repeats.replace(generation);
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        forEachPart(generation, (part, k) -> {
            searchers.get(k).learn(part);
            sharing.learn(k, part.size(), gains.get(k).of(part), gains.get(k).gapClosed(searchers.get(k)));
        });
    }

    @Override
    public Proposer proposer(Context context) {
        return new AsyncTurns(searchers, context, sharing, new Gains(context), this::mend);
    }

    @Override
    public void adopt(Evaluated point) {
        searchers.forEach(searcher -> searcher.adopt(point));
    }

    @Override
    public void sync(State state) {
        List<State.Section> sections = new ArrayList<>();
        sections.add(new State.Section("turn", this::syncTurn));
        sections.add(new State.Section("sharing", sharing::sync));
        sections.add(new State.Section("parts", this::syncParts));
        if (repeats != null) {
            sections.add(new State.Section("repeats", repeats::sync));
        }
        entries.forEach(entry -> sections.add(new State.Section(entry.name(), entry.searcher()::sync)));
        state.sections(sections);
    }

    private void syncParts(State state) {
        state.sections(IntStream.range(0, entries.size())
                .mapToObj(k -> new State.Section(entries.get(k).name(), part -> {
                    places[k] = part.sync(places[k]);
                    gains.get(k).sync(part);
                }))
                .toList());
    }

    private void syncTurn(State state) {
        List<String> names = entries.stream().map(Entry::name).toList();
        turn = names.indexOf(state.sync(turn < 0 ? "" : names.get(turn)));
    }
}
