package org.paretosampling.core.internal.hybrid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Calls;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.hybrid.Member.Status;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.legacy.Outline;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Crowding;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Memory;
import org.paretosampling.core.internal.rule.Rules;

/**
 * Several stages on one budget and one archive. Every evaluation passes through here, so the count is exact and the
 * result is the best of everything. Budget that is left when all stages have ended starts another round.
 */
public final class HybridSearch extends Search {

    private static final int MOST_MIGRANTS = 5;

    /** The units into which a time limit is cut. */
    private static final long TICKS = 1_000_000_000;

    private final String description;
    private final List<Stage> stages;
    private final Shares shares;
    private final Pool pool;
    private final Map<Integer, Member> running = new HashMap<>();

    /** For each stage, the archive's count of improvements at the end of its last turn. */
    private final long[] heard;

    private int round;
    private long charged;
    private int latestStage;

    /** A hybrid whose split has come from {@link Shares#split}. */
    public HybridSearch(
            String problem,
            SearchSpace space,
            Rules rules,
            List<Stage> stages,
            Scheme scheme,
            double[] split,
            int archiveSize,
            long seed) {
        super(
                problem,
                new Encoding(space),
                rules,
                new Archive(archiveSize, Archive.LONG_MEMORY),
                new Memory(
                        new Encoding(space),
                        stages.stream()
                                .anyMatch(stage -> stage instanceof Stage.Own own
                                        && own.settings().method().remembers())),
                true,
                seed);
        this.description = IntStream.range(0, stages.size())
                .mapToObj(
                        i -> (stages.get(i) instanceof Stage.Own own
                                        ? own.settings().describe()
                                        : stages.get(i).name()) + " for " + Math.round(1000 * split[i]) + "/1000")
                .collect(Collectors.joining("; ", "a " + scheme + " hybrid of ", "; archiveSize " + archiveSize));
        this.stages = new ArrayList<>(stages);
        this.stages.add(new Stage.Own(Method.PSS.defaults(space))); // the reserve
        this.shares = new Shares(scheme, split);
        this.pool = new Pool(space.dimension());
        this.heard = new long[this.stages.size()];
    }

    @Override
    public void step(Evaluator evaluator, long most) {
        Evaluator recording = candidates -> {
            try {
                evaluator.evaluate(candidates);
            } finally {
                candidates.stream().filter(Candidate::isEvaluated).forEach(this::take);
                archive().trim();
            }
        };
        long before = evaluations();
        while (evaluations() == before) {
            takeTurn(nextStage(), recording, most);
        }
    }

    @Override
    public void launch(Calls calls, long most) {
        Calls recording = new Calls() {
            @Override
            public void start(Candidate candidate, Runnable ended) {
                Proposal begun = begin(candidate, () -> {
                    if (candidate.isEvaluated()) {
                        pool.add(candidate);
                        archive().trim();
                    }
                    ended.run();
                });
                calls.start(candidate, begun.ended());
            }

            @Override
            public boolean hasFreeWorker() {
                return calls.hasFreeWorker();
            }

            @Override
            public void await() {
                calls.await();
            }
        };
        takeTurn(nextStage(), new Overlapping(recording, encoding()), most);
    }

    private int nextStage() {
        Evaluator.stopIfInterrupted();
        if (shares.next() < 0) {
            round++;
            shares.deal(Math.max(1, total() - position()));
        }
        return shares.next();
    }

    private void take(Candidate candidate) {
        record(candidate);
        pool.add(candidate);
    }

    private void takeTurn(int stage, Evaluator evaluator, long most) {
        long allowance = schedule().isTimed() ? most : Math.min(most, shares.left(stage));
        latestStage = stage;
        Status status = Status.CUT_SHORT;
        try {
            status = evaluateWarmStarts(evaluator, allowance, most)
                    ? Status.RUNNING
                    : advance(stage, evaluator, allowance);
        } finally {
            long position = position();
            shares.charge(stage, position - charged);
            charged = position;
            boolean canGoOn = status.equals(Status.RUNNING) || running.get(stage) instanceof EngineMember;
            if (!canGoOn || shares.left(stage) == 0) {
                stop(stage);
            }
        }
        if ((status.kind() == Status.Kind.FINISHED || status.kind() == Status.Kind.FAILED) && shares.left(stage) > 0) {
            endEarly(stage, status);
        }
    }

    private boolean evaluateWarmStarts(Evaluator evaluator, long most, long budget) {
        List<double[]> starts = nextStarts(most, budget);
        List<Candidate> candidates = new ArrayList<>();
        for (double[] values : starts) {
            candidates.add(newCandidate());
            candidates.get(candidates.size() - 1).place(values);
        }
        try {
            if (!candidates.isEmpty()) {
                evaluator.evaluate(candidates);
            }
        } finally {
            IntStream.range(0, starts.size())
                    .filter(k -> candidates.get(k).isEvaluated())
                    .forEach(k -> dequeue(starts.get(k)));
        }
        believeStarts();
        return !candidates.isEmpty();
    }

    private Status advance(int stage, Evaluator evaluator, long allowance) {
        long most = allowance;
        Member member = running.get(stage);
        if (member == null) {
            long before = evaluations() + schedule().inFlight();
            member = start(
                    stage,
                    deservesScouting(stage, most)
                            ? Surroundings.of(archive().best(), encoding(), repair(), evaluator, random())
                            : Surroundings.NONE);
            most -= evaluations() + schedule().inFlight() - before;
            running.put(stage, member);
        } else {
            List<Evaluated> front = archive().members();
            int news = (int) Math.min(archive().improvements() - heard[stage], Math.min(MOST_MIGRANTS, front.size()));
            member.welcome(List.copyOf(front.subList(front.size() - news, front.size())));
        }
        try {
            return member.advance(evaluator, most);
        } finally {
            heard[stage] = archive().improvements();
        }
    }

    private boolean deservesScouting(int stage, long most) {
        return stages.get(stage) instanceof Stage.Foreign
                && round == 0
                && most > 2 * Surroundings.COST
                && encoding().objectives() == 1
                && encoding().hasReals()
                && !archive().isEmpty()
                && !archive().best().isNaN()
                && isStart(archive().best());
    }

    private Member start(int stage, Surroundings near) {
        long seed = random().nextLong();
        if (stages.get(stage) instanceof Stage.Foreign foreign) {
            long budget = schedule().isTimed() ? Schedule.DEFAULT_BUDGET : shares.left(stage);
            HandOver handOver = new HandOver(
                    encoding(),
                    pool.seeds(
                            near.points().isEmpty()
                                    ? Crowding.spreadFirst(archive().members())
                                    : near.points()),
                    (int) Math.min(budget, Integer.MAX_VALUE / 2),
                    round,
                    seed,
                    near.size());
            return new Guest(
                    label(stage),
                    handOver,
                    repair(),
                    foreign.launcher(),
                    () -> schedule().isTimed() && schedule().progress() >= 1);
        }
        EngineMember member = engineMember(stage, seed);
        member.welcome(archive().members());
        if (schedule().isTimed()) {
            member.engine().plan(() -> shares.progress(stage));
        }
        return member;
    }

    private EngineMember engineMember(int stage, long seed) {
        Settings settings = ((Stage.Own) stages.get(stage)).settings();
        Memory shared = settings.method().remembers() ? memory() : null;
        Engine engine = new Engine(problem(), encoding(), rules(), settings, seed, settings.method(), shared);
        return new EngineMember(engine, () -> shares.left(stage));
    }

    private void endEarly(int stage, Status status) {
        String unspent = schedule().isTimed() ? "time" : shares.left(stage) + " evaluations";
        Warnings.warn(label(stage) + " " + status.reason() + "; it passes on its unspent " + unspent);
        if (status.kind() == Status.Kind.FAILED || shares.used(stage) == 0) {
            shares.retire(stage);
        }
        shares.passOn(stage);
    }

    private void stop(int stage) {
        Member member = running.remove(stage);
        if (member != null) {
            member.close();
        }
    }

    private String label(int stage) {
        return Stage.label(stage, stages.get(stage).name());
    }

    private long total() {
        return schedule().isTimed() ? TICKS : schedule().length();
    }

    private long position() {
        return schedule().isTimed()
                ? (long) (schedule().progress() * TICKS)
                : schedule().spent() + schedule().inFlight();
    }

    @Override
    protected void welcome(Evaluated point) {
        archive().add(point);
        archive().trim();
        pool.add(point);
    }

    /** The stage that failed last gets the evaluations back, and a framework's algorithm starts again. */
    @Override
    protected void refunded(long count) {
        charged = position();
        shares.refund(latestStage, schedule().isTimed() ? 0 : count);
        for (int stage : List.copyOf(running.keySet())) {
            if (running.get(stage) instanceof EngineMember member) {
                Schedule own = member.engine().schedule();
                own.refund(stage == latestStage ? Math.min(count, own.spent()) : 0);
            } else {
                stop(stage);
            }
        }
    }

    @Override
    public void close() {
        List.copyOf(running.keySet()).forEach(this::stop);
    }

    @Override
    protected String describe() {
        return description;
    }

    @Override
    protected Outline outline() {
        return new Outline.Hybrid(stages.stream()
                .map(stage -> stage instanceof Stage.Own own
                        ? Optional.of(own.settings().outline())
                        : Optional.<Outline.Single>empty())
                .toList());
    }

    @Override
    protected void replan() {
        close();
        round = 0;
        charged = 0;
        shares.deal(total());
    }

    /** Our own methods are saved whole. A framework's algorithm starts again from the saved good points. */
    @Override
    protected void syncProgress(State state) {
        round = state.sync(round);
        charged = state.sync(charged);
        shares.sync(state);
        pool.sync(state, encoding());
        for (int stage = 0; stage < stages.size(); stage++) {
            heard[stage] = state.sync(heard[stage]);
            if (state.sync(running.get(stage) instanceof EngineMember)) {
                ((EngineMember) running.computeIfAbsent(stage, i -> engineMember(i, 0)))
                        .engine()
                        .sync(state);
            }
        }
    }
}
