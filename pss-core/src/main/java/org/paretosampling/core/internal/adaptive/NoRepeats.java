package org.paretosampling.core.internal.adaptive;

import java.util.List;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Seen;

/** On a wholly discrete space, walks each candidate that has been seen before to a new point nearby. */
final class NoRepeats implements Strategy {

    private static final int MOST_STEPS = 200;

    private final Context context;
    private final Strategy inner;
    private final Seen seen = new Seen();
    private final double[] values;

    NoRepeats(Context context, Strategy inner) {
        this.context = context;
        this.inner = inner;
        this.values = new double[context.encoding().valueCount()];
    }

    @Override
    public int generationSize() {
        return inner.generationSize();
    }

    @Override
    public void draw(List<Candidate> generation) {
        inner.draw(generation);
        for (Candidate candidate : generation) {
            for (int steps = 0; !isNew(candidate.keys()) && steps < MOST_STEPS; steps++) {
                step(candidate.keys(), 1 + steps / 20.0);
            }
            candidate.drawByKeys();
        }
    }

    /** Moves one key by about one cell, or more once the neighbourhood has proved to be used up. */
    private void step(double[] keys, double cells) {
        int j = context.random().nextInt(keys.length);
        double reach = 1.5 * cells / context.encoding().levels(j);
        keys[j] = Encoding.mirror(keys[j] + context.random().nextDouble(-reach, reach));
    }

    private boolean isNew(double[] keys) {
        context.encoding().decode(keys, values);
        return seen.add(values);
    }

    @Override
    public void learn(List<Candidate> generation) {
        seen.addPlaced(generation);
        inner.learn(generation);
    }

    @Override
    public void adopt(Evaluated point) {
        seen.add(point.values());
        inner.adopt(point);
    }

    @Override
    public void sync(State state) {
        state.sections(new State.Section("seen", seen::sync), new State.Section("sampling", inner::sync));
    }
}
