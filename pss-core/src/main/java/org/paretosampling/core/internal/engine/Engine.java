package org.paretosampling.core.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.legacy.Outline;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Memory;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.rule.Rules;

/**
 * Runs one {@link Strategy} generation by generation. A generation may be told in parts, so a run that is stopped,
 * saved or broken by an exception at any evaluation goes on exactly like an unbroken one.
 */
public final class Engine extends Search {
    private final Settings settings;
    private final Design design;
    private final Strategy.Context context;
    private final Strategy strategy;
    private final List<Candidate> generation = new ArrayList<>();
    private final Deque<Candidate> spare = new ArrayDeque<>();
    private int untold;

    // For an asynchronous run.
    private @Nullable Proposer proposer;
    private final Set<double[]> startsInFlight = Collections.newSetFromMap(new IdentityHashMap<>());

    public Engine(String problem, SearchSpace space, Settings settings, long seed) {
        this(problem, space, Rules.NONE, settings, seed);
    }

    public Engine(String problem, SearchSpace space, Rules rules, Settings settings, long seed) {
        this(problem, new Encoding(space), rules, settings, seed, settings.method(), null);
    }

    /** An engine with a strategy other than the method's own, for ablations. */
    public Engine(String problem, SearchSpace space, Settings settings, long seed, Strategy.Factory factory) {
        this(problem, new Encoding(space), Rules.NONE, settings, seed, factory, null);
    }

    /** {@code shared} is the memory of the hybrid in which this is a stage, if it is one. */
    public Engine(
            String problem,
            Encoding encoding,
            Rules rules,
            Settings settings,
            long seed,
            Strategy.Factory factory,
            @Nullable Memory shared) {
        super(
                problem,
                encoding,
                rules,
                new Archive(settings.archiveSize(), 0),
                shared != null ? shared : new Memory(encoding, settings.method().remembers()),
                shared == null,
                seed);
        this.settings = settings.checkedFor(encoding().keyCount());
        this.design = Design.of(settings.sampling(), encoding().keyCount(), random());
        this.context = new Strategy.Context(
                encoding(), repair(), settings, super.archive(), memory(), schedule(), design, random());
        this.strategy = factory.strategy(context);
    }

    /**
     * At most {@code most} candidates that are not yet counted, from a new generation if none is left. After a resume,
     * some may have their outcome already.
     */
    public List<Candidate> ask(long most) {
        if (untold == 0) {
            drawGeneration(most);
        }
        long count = Math.min(untold, Math.min(most, schedule().remaining()));
        if (count == generation.size()) {
            return generation;
        }
        return generation.stream().filter(c -> !c.isTold()).limit(count).toList();
    }

    private void drawGeneration(long most) {
        context.archive().trim();
        resize((int) Math.min(strategy.generationSize(), schedule().remaining()));
        strategy.draw(generation);
        for (int k = 0; k < generation.size(); k++) {
            repair().apply(generation.get(k));
            generation.get(k).decode();
        }
        List<double[]> warmStarts = nextStarts(generation.size(), most);
        for (int k = 0; k < warmStarts.size(); k++) {
            generation.get(k).place(warmStarts.get(k));
            dequeue(warmStarts.get(k));
        }
        untold = generation.size();
    }

    private void resize(int size) {
        while (generation.size() > size) {
            spare.push(generation.remove(generation.size() - 1));
        }
        while (generation.size() < size) {
            generation.add(spare.isEmpty() ? newCandidate() : spare.pop());
        }
    }

    /** Counts those of the asked candidates that have an outcome. */
    public void tell(List<Candidate> asked) {
        for (int k = 0; k < asked.size(); k++) {
            Candidate candidate = asked.get(k);
            if (candidate.isEvaluated()) {
                candidate.markTold();
                untold--;
                if (record(candidate) && candidate.isPlaced()) {
                    strategy.adopt(candidate.keep());
                }
            }
        }
        if (untold == 0) {
            strategy.learn(generation);
        } else {
            // Their solutions are about to pass into the user's hands.
            asked.stream().filter(Candidate::isTold).forEach(Candidate::keep);
        }
        believeStarts();
    }

    @Override
    public void step(Evaluator evaluator, long most) {
        List<Candidate> asked = ask(most);
        try {
            evaluator.evaluate(withoutOutcome(asked));
        } finally {
            tell(asked);
        }
    }

    @Override
    public void launch(Calls calls, long most) {
        if (canPropose()) {
            Proposal proposal = propose(most);
            calls.start(proposal.candidate(), proposal.ended());
        } else {
            calls.await();
        }
    }

    /** False while its plan or its strategy must wait for calls in flight. */
    public boolean canPropose() {
        return schedule().unstarted() > 0 && proposer().canPropose();
    }

    private Proposer proposer() {
        if (proposer == null) {
            untold = 0; // a checkpoint's open generation is drawn anew
            proposer = strategy.proposer(context);
        }
        return proposer;
    }

    /** Begins the next call of an asynchronous run that may begin {@code most} more: a start point, or else a drawn one. */
    public Proposal propose(long most) {
        Proposer asked = proposer();
        for (double[] start :
                nextStarts(startsInFlight.size() + 1L, most + schedule().inFlight())) {
            if (startsInFlight.add(start)) {
                return beginAt(start);
            }
        }
        context.archive().trim();
        Proposal drawn = asked.propose();
        Candidate candidate = drawn.candidate();
        repair().apply(candidate);
        candidate.decode();
        return begin(candidate, () -> {
            if (candidate.isEvaluated()) {
                drawn.ended().run();
            } else {
                proposer = null; // it would wait for this outcome for ever, should the run go on
            }
        });
    }

    private Proposal beginAt(double[] start) {
        Candidate candidate = newCandidate();
        candidate.place(start);
        return begin(candidate, () -> {
            startsInFlight.remove(start);
            if (candidate.isEvaluated()) {
                dequeue(start);
                if (archive().members().contains(candidate.keep())) {
                    strategy.adopt(candidate.keep());
                }
                believeStarts();
            }
        });
    }

    static List<Candidate> withoutOutcome(List<Candidate> candidates) {
        for (int k = 0; k < candidates.size(); k++) {
            if (candidates.get(k).isEvaluated()) {
                return candidates.stream().filter(other -> !other.isEvaluated()).toList();
            }
        }
        return candidates;
    }

    /** Counts a generation that has all of its outcomes, as one that was saved just before its tell has. */
    void tellIfComplete() {
        if (untold > 0 && withoutOutcome(generation).isEmpty()) {
            tell(ask(untold));
        }
    }

    @Override
    protected void welcome(Evaluated point) {
        if (admit(point)) {
            strategy.adopt(point);
        }
    }

    @Override
    protected boolean admit(Outcome point) {
        strategy.see(point);
        return strategy instanceof Estimator noisy ? noisy.observe(point) : super.admit(point);
    }

    @Override
    public Archive archive() {
        return strategy instanceof Estimator noisy ? noisy.estimates() : super.archive();
    }

    @Override
    public boolean isNoisy() {
        return settings.noisy();
    }

    @Override
    public void aimAt(Target target) {
        if (strategy instanceof Estimator noisy) {
            noisy.aimAt(target);
        }
    }

    @Override
    public Optional<Region> region() {
        return strategy.region();
    }

    @Override
    protected String describe() {
        return settings.describe();
    }

    @Override
    protected Outline outline() {
        return settings.outline();
    }

    @Override
    protected void replan() {
        strategy.replan();
    }

    @Override
    protected void syncProgress(State state) {
        settings.requireSameManner(state);
        untold = state.sync(untold);
        if (untold > 0) {
            resize(state.sync(generation.size()));
            generation.forEach(candidate -> candidate.sync(state));
            rules().requireUnchanged(state, withoutOutcome(generation).stream().map(Candidate::values));
        }
        design.sync(state);
        strategy.sync(state);
    }
}
