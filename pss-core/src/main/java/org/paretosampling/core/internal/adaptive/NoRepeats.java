package org.paretosampling.core.internal.adaptive;

import java.util.List;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.move.Repeats;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/** Keeps a strategy from paying for a point twice. */
final class NoRepeats implements Strategy {
    private final Strategy inner;
    private final Repeats repeats;

    NoRepeats(Context context, Strategy inner) {
        this.inner = inner;
        this.repeats = new Repeats(context.encoding(), context.memory(), context.random());
    }

    @Override
    public int generationSize() {
        return inner.generationSize();
    }

    @Override
    public void draw(List<Candidate> generation) {
        inner.draw(generation);
        repeats.replace(generation);
    }

    @Override
    public void learn(List<Candidate> generation) {
        inner.learn(generation);
    }

    @Override
    public void adopt(Evaluated point) {
        inner.adopt(point);
    }

    @Override
    public void sync(State state) {
        state.sections(new State.Section("repeats", repeats::sync), new State.Section("searchers", inner::sync));
    }
}
