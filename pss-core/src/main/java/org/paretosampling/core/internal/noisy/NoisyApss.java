package org.paretosampling.core.internal.noisy;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.engine.Estimator;
import org.paretosampling.core.internal.engine.Generations;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Proposer;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;

/**
 * APSS for outputs that vary between calls. It begins as the {@link Tide}, and for one objective hands over to the
 * {@link Attempts} once the noise dominates. Then a {@link Race} chooses the result, and a {@link Confirmation}
 * estimates it.
 */
public final class NoisyApss implements Estimator {
    /** What a generation is for. The names are part of the checkpoint format. */
    private enum Turn {
        APSS,
        REPEATS,
        REGION,
        TARGET,
        CLOSING
    }

    private final Context context;
    private final Strategy apss;
    private final Reserve reserve;
    private final Contenders contenders;
    private final Tide tide;
    private final Attempts attempts;
    private final Race race;
    private final Confirmation confirmation;
    private final Inheritance inheritance;

    /** The designs that the present generation repeats, unless a search draws it. */
    private List<double[]> queued = List.of();

    private Turn turn = Turn.APSS;
    private int drawn;

    /** The most calls that an asynchronous run has had in flight. */
    private int workers;

    private Target target = Target.NONE;

    private @Nullable Archive estimates;

    /** {@code apss} is the usual strategy, on the same context. */
    public NoisyApss(Context context, Strategy apss) {
        this.context = context;
        this.apss = apss;
        this.reserve = new Reserve(context);
        this.contenders = new Contenders(context);
        this.tide = new Tide(context, apss, contenders);
        this.attempts = new Attempts(context, contenders);
        this.race = new Race(context, contenders, reserve);
        this.confirmation = new Confirmation(context.encoding());
        this.inheritance = new Inheritance(context);
    }

    @Override
    public void aimAt(Target goodEnough) {
        target = goodEnough;
    }

    @Override
    public boolean observe(Outcome call) {
        estimates = null;
        confirmation.add(call);
        inheritance.add(call);
        boolean entered = tide.rate(contenders.add(call));
        forgetTheWorst(drawn);
        return entered;
    }

    private void forgetTheWorst(int spare) {
        contenders.forgetTheWorst(
                spare,
                () -> contenders.aims(reserve.forEach()),
                () -> Stream.concat(attempts.favourites().stream(), confirmation.designs().stream()));
    }

    private Turn next() {
        tide.settle();
        estimates = null;
        boolean hasADesign =
                !context.archive().isEmpty() && !context.archive().best().isNaN();
        if (!hasADesign) {
            return Turn.APSS;
        } else if (reserve.searching() == 0 || (confirmation.hasBegun() && isStillConfirming())) {
            return Turn.CLOSING;
        } else if (promising().isPresent()) {
            return Turn.TARGET;
        } else if (attempts.hasBegun() || (tide.isDrowned() && attempts.suits())) {
            return Turn.REGION;
        }
        return tide.due().isEmpty() ? Turn.APSS : Turn.REPEATS;
    }

    /** A confirmation gives way to more search when the budget has grown, or when it has missed the target. */
    private boolean isStillConfirming() {
        return !confirmation.isComplete() || target.isReachedIn(estimates());
    }

    /** The leading design, if it seems to reach the target and more calls may prove that. */
    private Optional<Calls> promising() {
        return target.equals(Target.NONE)
                ? Optional.empty()
                : Optional.of(race.winners(attempts.favourites(), 1).get(0))
                        .filter(best -> best.seemsFeasible()
                                && best.cost(0).mean() <= target.cost()
                                && best.made() < reserve.confirming());
    }

    @Override
    public int generationSize() {
        turn = next();
        estimates = null;
        if (turn != Turn.CLOSING) {
            confirmation.cancel();
        }
        queued = switch (turn) {
            case APSS, REGION -> List.of();
            case REPEATS -> tide.due();
            case TARGET -> callsForTheTarget(promising().orElseThrow());
            case CLOSING -> closingCalls();
        };
        int size = turn == Turn.APSS
                ? apss.generationSize()
                : turn == Turn.REGION ? attempts.generationSize(workers) : queued.size();
        return turn == Turn.CLOSING
                ? size
                : (int) Math.min(
                        size, Math.max(reserve.searching(), context.settings().batch()));
    }

    private List<double[]> callsForTheTarget(Calls best) {
        if (best.made() > Math.sqrt((double) reserve.confirming()) && target.isReachedBy(contenders.proven(best))) {
            confirmation.begin(List.of(best), reserve.confirming());
        }
        return Collections.nCopies(context.settings().batch(), best.design());
    }

    private List<double[]> closingCalls() {
        long round = reserve.wholeBatches(reserve.members());
        if (!confirmation.hasBegun()) {
            attempts.conclude();
            long racing = reserve.before(reserve.confirming());
            if (racing > 0) {
                return race.next(attempts.favourites(), (int) Math.min(racing, round));
            }
            confirmation.begin(race.winners(attempts.favourites(), reserve.members()), Math.max(1, reserve.left()));
        }
        return confirmation.next(round);
    }

    @Override
    public void draw(List<Candidate> generation) {
        drawn = generation.size();
        if (turn == Turn.APSS) {
            tide.countNewDesigns(drawn);
            context.archive().trim();
            apss.draw(generation);
        } else if (turn == Turn.REGION) {
            attempts.draw(generation);
        } else {
            tide.countRepeats(turn == Turn.REPEATS ? drawn : 0);
            IntStream.range(0, drawn).forEach(k -> generation.get(k).drawExactly(queued.get(k)));
        }
    }

    @Override
    public void learn(List<Candidate> generation) {
        tide.settle();
        if (turn == Turn.APSS) {
            apss.learn(generation);
        } else if (turn == Turn.REGION) {
            attempts.learn(generation);
        }
        forgetTheWorst(0);
        estimates = null;
    }

    /** The usual APSS proposes in its own way, and no repeat is waited for. */
    @Override
    public Proposer proposer(Context same) {
        Proposer usual = apss.proposer(context);
        Proposer own = new Generations(
                this, context, open -> turn == Turn.REGION ? open.isEnoughToSelect() : !open.hasPointsWaiting());
        return new Proposer() {
            private boolean isUsual() {
                return !own.hasPointsWaiting() && next() == Turn.APSS;
            }

            @Override
            public boolean canPropose() {
                return own.canPropose() && (!isUsual() || usual.canPropose());
            }

            @Override
            public Proposal propose() {
                workers = Math.max(workers, context.schedule().inFlight() + 1);
                if (!isUsual()) {
                    return own.propose();
                }
                confirmation.cancel();
                tide.countNewDesigns(1);
                context.archive().trim();
                return usual.propose();
            }
        };
    }

    @Override
    public void adopt(Evaluated point) {
        apss.adopt(point);
    }

    @Override
    public void replan() {
        apss.replan();
    }

    @Override
    public Archive estimates() {
        if (estimates == null) {
            Archive best = new Archive(context.settings().archiveSize(), 0);
            reports().forEach(best::add);
            estimates = best;
        }
        return estimates;
    }

    private Stream<Evaluated> reports() {
        if (confirmation.hasBegun()) {
            return confirmation.estimates(contenders).stream();
        }
        List<Calls> inherited = inheritance.confirmed();
        return inherited.isEmpty()
                ? race.winners(attempts.favourites(), context.settings().archiveSize()).stream()
                        .map(contenders::report)
                : inherited.stream().map(fresh -> contenders.reportAfresh(fresh, true));
    }

    @Override
    public void sync(State state) {
        estimates = null;
        turn = Turn.valueOf(state.sync(turn.name()));
        drawn = state.sync(drawn);
        state.sections(
                new State.Section("contenders", contenders::sync),
                new State.Section("tide", tide::sync),
                new State.Section("apss", apss::sync),
                new State.Section("attempts", attempts::sync),
                new State.Section("confirmation", confirmation::sync));
    }
}
