package org.paretosampling.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.study.RunRecord.Kind;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Verdict;

/**
 * Watches the evaluations of one run. Every algorithm is scored on just these, by the same rules, and is stopped when it
 * asks for more than the budget.
 */
public final class Recorder {
    static final int SHOWN_VARIABLES = 2;

    private static final int MOST_DETAILS = 1500;
    private static final double[] NONE = {};

    private final Subject.Facts facts;
    private final int budget;
    private final Allowance allowance;
    private final boolean detailed;
    private final NavigableSet<Integer> marks;
    private final Candidate candidate;
    private final Archive archive = new Archive(Settings.DEFAULT_ARCHIVE_SIZE, Archive.LONG_MEMORY);
    private final RunRecord record = new RunRecord();
    private double goodEnough = Double.NEGATIVE_INFINITY;
    private int count;
    private int failures;
    private int nextRegion;
    private boolean warned;

    /** A detailed recorder also keeps samples and regions for the pictures. */
    public Recorder(Subject.Facts facts, int budget, boolean detailed) {
        this.facts = facts;
        this.budget = budget;
        this.allowance = new Allowance(budget);
        this.detailed = detailed;
        this.marks = marks(budget, facts.goals().size());
        this.candidate = new Candidate(
                new Encoding(SearchSpace.box(1, 0, 0).withGoals(facts.goals().toArray(Goal[]::new))));
    }

    /** The shares of the budget at which the paper's Figures 7 and 8 look at the runs. */
    public static List<Integer> milestones(int budget) {
        return IntStream.of(20, 10, 2, 1)
                .map(part -> Math.max(1, budget / part))
                .distinct()
                .boxed()
                .toList();
    }

    /** The counts of evaluations at which the best points are kept. */
    public static NavigableSet<Integer> marks(int budget, int objectives) {
        int steps = objectives == 1 ? 100 : 20;
        NavigableSet<Integer> marks = new TreeSet<>(milestones(budget));
        IntStream.rangeClosed(1, steps).forEach(i -> marks.add((int) Math.max(1, (long) budget * i / steps)));
        return marks;
    }

    /** Ends the run early once a cost is this low, for benchmarks in which nothing lower would count. */
    public Recorder stoppingAt(double cost) {
        goodEnough = cost;
        return this;
    }

    /** What stands for a run that has thrown. It has no result, whatever it had found. */
    RunRecord failed(String cause) {
        return RunRecord.ofFailedRun(count, cause);
    }

    int budget() {
        return budget;
    }

    boolean isDetailed() {
        return detailed;
    }

    synchronized int count() {
        return count;
    }

    /** Makes an evaluation if the budget allows one. A user's algorithm may ask from several threads at once. */
    void spend(Runnable evaluation) {
        allowance.spend(evaluation);
    }

    /** Takes an evaluation. A variable is NaN if it is not a number. */
    synchronized void afterEvaluation(Verdict verdict, IntToDoubleFunction variable, Supplier<String> design) {
        count++;
        double[] objectives = verdict.objectives();
        candidate.set(new Verdict(objectives, verdict.costs(), NONE, NONE, verdict.violation()));
        candidate.attach(new Design(design));
        warnIfTurned(verdict);
        if (archive.add(candidate)) {
            if (objectives.length == 1 && candidate.isFeasible()) {
                record.add(Kind.IMPROVED, count, new double[] {candidate.cost(0)}, "");
            }
            if (detailed && objectives.length == 1) {
                record.add(
                        Kind.BEST,
                        count,
                        IntStream.range(0, SHOWN_VARIABLES)
                                .mapToDouble(variable)
                                .toArray(),
                        "");
            }
        }
        if (!archive.isEmpty() && archive.members().get(0).cost(0) < goodEnough) {
            allowance.withdraw();
        }
        if (detailed && !facts.plane().isEmpty() && count % (1 + budget / MOST_DETAILS) == 0) {
            record.add(
                    Kind.SAMPLE,
                    count,
                    new double[] {
                        variable.applyAsDouble(0), variable.applyAsDouble(1), objectives[0], verdict.violation()
                    },
                    "");
        }
        if (archive.members().size() > 2 * Settings.DEFAULT_ARCHIVE_SIZE) {
            archive.trim();
        }
        if (marks.contains(count)) {
            trace(count);
        }
    }

    /** Takes an evaluation that gave no values. It counts like any other. */
    synchronized void afterFailure() {
        count++;
        failures++;
        if (marks.contains(count)) {
            trace(count);
        }
    }

    private void warnIfTurned(Verdict verdict) {
        for (int i = 0; i < verdict.costs().length && !warned; i++) {
            warned = Math.abs(verdict.costs()[i] - facts.sign(i) * verdict.objectives()[i]) > 0;
            if (warned) {
                Warnings.warn(facts.name() + " does not simply minimise or maximise objective " + i
                        + " as newSolution() says, so the study shows its canonical value");
            }
        }
    }

    void afterGeneration(Region region, int variables) {
        if (count >= nextRegion) {
            nextRegion = count + budget / MOST_DETAILS;
            double[] bounds = IntStream.range(0, Math.min(SHOWN_VARIABLES, variables))
                    .boxed()
                    .flatMapToDouble(j -> Arrays.stream(new double[] {region.lower(j), region.upper(j)}))
                    .toArray();
            record.add(Kind.REGION, count, bounds, "");
        }
    }

    private void trace(int mark) {
        archive.result().stream()
                .filter(Evaluated::isFeasible)
                .forEach(point -> record.add(Kind.TRACE, mark, costs(point), ""));
    }

    private double[] costs(Evaluated point) {
        return IntStream.range(0, facts.goals().size()).mapToDouble(point::cost).toArray();
    }

    /** Makes the run. One that ends early keeps its result for the rest of the budget. */
    public RunRecord record(Subject subject, Contender contender, long seed) {
        allowance.supervise(() -> subject.run(contender, seed, this));
        marks.tailSet(count, false).forEach(this::trace);
        record.add(Kind.SPENT, count, NONE, "");
        if (failures > 0) {
            record.add(Kind.FAILED, failures, NONE, "");
        }
        archive.result()
                .forEach(point -> record.add(
                        Kind.RESULT,
                        point.violation(),
                        costs(point),
                        new String(point.attachment().note(), UTF_8)));
        return record;
    }

    /** A point's variables as text, which is made only if the point is kept. */
    private record Design(Supplier<String> text) implements Attachment {
        @Override
        public Attachment snapshot() {
            return new Attachment.Note(note());
        }

        @Override
        public byte[] note() {
            return text.get().getBytes(UTF_8);
        }
    }
}
