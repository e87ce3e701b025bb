package org.paretosampling.core.internal.rival;

import java.util.Arrays;
import java.util.List;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;

/**
 * A reconstruction of the pathfinder algorithm (Yapici and Cetinkaya, 2019), on whose details the sources disagree. An
 * iteration is two generations: the pathfinder's move, and then its followers'.
 */
public final class Pathfinder extends Flock {
    /** Where the pathfinder was before its last move; empty at first. */
    private double[] before = {};

    private boolean followersTurn;

    public Pathfinder(Context context) {
        super(context);
    }

    @Override
    int movers() {
        newcomer().ifPresent(best -> members.set(worst(), best));
        members.sort(Outcome::compare);
        return followersTurn ? members.size() - 1 : 1;
    }

    @Override
    void move(List<Candidate> generation) {
        double progress = context.schedule().progress();
        double[] leader = position(0);
        double[] z = new double[leader.length];
        if (!followersTurn) {
            double[] last = before.length == 0 ? leader : before;
            double fluctuation = StrictMath.exp(-2 * progress);
            Arrays.setAll(
                    z,
                    j -> leader[j]
                            + 2 * random.nextDouble() * (leader[j] - last[j])
                            + random.nextDouble(-1, 1) * fluctuation);
            before = leader;
            box.place(z, generation.get(0));
            return;
        }
        double alpha = random.nextDouble(1, 2);
        double beta = random.nextDouble(1, 2);
        for (int k = 0; k < generation.size(); k++) {
            double[] ahead = position(k);
            double[] x = position(k + 1);
            Arrays.setAll(
                    z,
                    j -> x[j]
                            + alpha * random.nextDouble() * (ahead[j] - x[j])
                            + beta * random.nextDouble() * (leader[j] - x[j])
                            + (1 - progress) * random.nextDouble(-1, 1) * Math.abs(ahead[j] - x[j]));
            box.place(z, generation.get(k));
        }
    }

    @Override
    void select(List<Candidate> generation) {
        for (int k = 0; k < generation.size(); k++) {
            int member = followersTurn ? k + 1 : 0;
            if (generation.get(k).beats(members.get(member))) {
                members.set(member, generation.get(k).keep());
            }
        }
        followersTurn = !followersTurn && members.size() > 1;
    }

    @Override
    public void sync(State state) {
        super.sync(state);
        before = state.syncResizing(before);
        followersTurn = state.sync(followersTurn);
    }
}
