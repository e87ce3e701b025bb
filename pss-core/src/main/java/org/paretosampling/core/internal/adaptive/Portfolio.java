package org.paretosampling.core.internal.adaptive;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Searcher;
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
    private final Gains gains;
    private final Repair repair;
    private final @Nullable Repeats repeats;

    /** Whose turn it is; -1 at first, and if a checkpoint names a searcher that no longer exists. */
    private int turn = -1;

    /** The first of the searchers has the lead at the start. */
    Portfolio(Context context, List<Entry> entries, Set<Mechanism> mechanisms) {
        this.entries = entries;
        this.sharing = new Sharing(entries, context.encoding().keyCount(), context.schedule(), mechanisms);
        this.gains = new Gains(context);
        this.repair = context.repair();
        this.repeats = mechanisms.contains(Mechanism.NO_REPEATS)
                ? new Repeats(
                        context.encoding(), context.memory(), context.random(), repair.rules()::allow, repair::allowed)
                : null;
    }

    private Searcher present() {
        return entries.get(turn).searcher();
    }

    @Override
    public int generationSize() {
        if (turn < 0 || !present().isMidway()) {
            turn = sharing.next(k -> true);
        }
        return present().generationSize();
    }

    @Override
    public void draw(List<Candidate> generation) {
        gains.begin(present(), sharing.isContested());
        present().draw(generation);
        mend(generation);
    }

    private void mend(List<Candidate> generation) {
        generation.forEach(repair::apply);
        if (repeats != null) {
            repeats.replace(generation);
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        if (turn >= 0) {
            present().learn(generation);
            sharing.learn(turn, generation.size(), gains.of(generation), gains.gapClosed(present()));
        }
    }

    @Override
    public Proposer proposer(Context context) {
        return new AsyncTurns(entries.stream().map(Entry::searcher).toList(), context, sharing, gains, this::mend);
    }

    @Override
    public void adopt(Evaluated point) {
        entries.forEach(entry -> entry.searcher().adopt(point));
    }

    @Override
    public void sync(State state) {
        List<State.Section> sections = new ArrayList<>();
        sections.add(new State.Section("turn", this::syncTurn));
        sections.add(new State.Section("sharing", sharing::sync));
        sections.add(new State.Section("gains", gains::sync));
        if (repeats != null) {
            sections.add(new State.Section("repeats", repeats::sync));
        }
        entries.forEach(entry -> sections.add(new State.Section(entry.name(), entry.searcher()::sync)));
        state.sections(sections);
    }

    private void syncTurn(State state) {
        List<String> names = entries.stream().map(Entry::name).toList();
        turn = names.indexOf(state.sync(turn < 0 ? "" : names.get(turn)));
    }
}
