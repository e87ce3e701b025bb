package org.paretosampling.core.internal.rival;

import java.util.ArrayList;
import java.util.List;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/**
 * Moth-flame optimisation (Mirjalili, 2015), as in public copies of Mirjalili's program. There the flames lag behind the
 * moths by one iteration, and a moth measures its distance from its own flame even when it circles the last lit one.
 */
public final class Moths extends Flock {
    /** Best first; empty until the first move. */
    private final List<Evaluated> flames = new ArrayList<>();

    public Moths(Context context) {
        super(context);
    }

    @Override
    int movers() {
        return members.size();
    }

    @Override
    void move(List<Candidate> generation) {
        if (flames.isEmpty()) {
            kindle(members);
        }
        newcomer().filter(best -> best.beats(flames.get(0))).ifPresent(best -> kindle(List.of(best)));
        double progress = context.schedule().progress(); // t/T
        int lit = (int) Math.round(members.size() - progress * (members.size() - 1));
        for (int i = 0; i < generation.size(); i++) {
            double[] x = position(i);
            double[] own = box.position(flames.get(i).values());
            double[] circled = i < lit ? own : box.position(flames.get(lit - 1).values());
            for (int j = 0; j < x.length; j++) {
                double l = random.nextDouble(-1 - progress, 1);
                x[j] = circled[j] + Math.abs(own[j] - x[j]) * StrictMath.exp(l) * StrictMath.cos(2 * Math.PI * l);
            }
            box.place(x, generation.get(i));
        }
    }

    @Override
    void select(List<Candidate> generation) {
        kindle(members); // before they are replaced, which is the lag
        for (int i = 0; i < generation.size(); i++) {
            members.set(i, generation.get(i).keep());
        }
    }

    /** Keeps the best of the flames and these points, one for each moth. */
    private void kindle(List<Evaluated> points) {
        flames.addAll(0, points);
        flames.sort(Outcome::compare);
        flames.subList(members.size(), flames.size()).clear();
    }

    @Override
    public void sync(State state) {
        super.sync(state);
        new SavedPoints(state, context.encoding()).sync(flames);
    }
}
