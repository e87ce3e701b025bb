package org.paretosampling.core.internal.engine;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;

/**
 * The proposer of a strategy that learns only from whole generations. If a worker is free and enough outcomes are in, the
 * strategy learns as if the others had failed, and adopts any of them that later proves to be among the best.
 */
public final class Generations implements Proposer {
    private final Strategy strategy;
    private final Strategy.Context context;
    private final Predicate<OpenGeneration> isEnough;
    private @Nullable OpenGeneration open;

    public Generations(Strategy strategy, Strategy.Context context, Predicate<OpenGeneration> isEnough) {
        this.strategy = strategy;
        this.context = context;
        this.isEnough = isEnough;
    }

    @Override
    public boolean hasPointsWaiting() {
        return open != null && open.hasPointsWaiting();
    }

    @Override
    public boolean canPropose() {
        if (open != null && isEnough.test(open)) {
            close(open);
        }
        return open == null || open.hasPointsWaiting();
    }

    @Override
    public Proposal propose() {
        OpenGeneration generation = open != null ? open : draw();
        open = generation;
        Proposal next = generation.next();
        return new Proposal(next.candidate(), () -> {
            next.ended().run();
            if (!generation.equals(open)) {
                adoptIfAmongTheBest(next.candidate().keep());
            } else if (generation.isComplete()) {
                close(generation);
            }
        });
    }

    private OpenGeneration draw() {
        List<Candidate> members = Stream.generate(() -> new Candidate(context.encoding()))
                .limit(Math.min(strategy.generationSize(), context.schedule().unstarted()))
                .toList();
        strategy.draw(members);
        return new OpenGeneration(members);
    }

    private void close(OpenGeneration generation) {
        open = null;
        strategy.learn(generation.outcomes());
    }

    private void adoptIfAmongTheBest(Evaluated late) {
        if (!late.isNaN() && context.archive().members().contains(late)) {
            strategy.adopt(late);
        }
    }
}
