package org.paretosampling.core.internal.rival;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.SavedPoints;

/** A rival with a population of evaluated points, which it first fills with draws. */
abstract class Flock implements Strategy {
    final Context context;
    final UniformRandomProvider random;
    final Box box;
    final List<Evaluated> members = new ArrayList<>();

    Flock(Context context) {
        this.context = context;
        this.random = context.random();
        this.box = new Box(context.encoding());
    }

    /** The size of the next generation, once the population is full. */
    abstract int movers();

    abstract void move(List<Candidate> generation);

    abstract void select(List<Candidate> generation);

    void start(List<Candidate> generation) {
        context.design().fill(generation);
    }

    private int missing() {
        return context.settings().populationSize() - members.size();
    }

    @Override
    public final int generationSize() {
        return missing() > 0 ? missing() : movers();
    }

    @Override
    public final void draw(List<Candidate> generation) {
        if (missing() > 0) {
            start(generation);
        } else {
            move(generation);
        }
    }

    @Override
    public final void learn(List<Candidate> generation) {
        if (missing() > 0) {
            generation.forEach(candidate -> members.add(candidate.keep()));
        } else {
            select(generation);
        }
    }

    final double[] position(int member) {
        return box.position(members.get(member).values());
    }

    final int worst() {
        return members.indexOf(Collections.max(members, Outcome::compare));
    }

    /** The best point so far, if it came from elsewhere: a hand-over, a start point or a migrant. */
    final Optional<Evaluated> newcomer() {
        return Optional.of(context.archive().best())
                .filter(best -> members.stream().allMatch(best::beats));
    }

    @Override
    public void sync(State state) {
        new SavedPoints(state, context.encoding()).sync(members);
    }
}
