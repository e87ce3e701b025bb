package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.scoring.ReferenceFront;
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.statistics.Ties;
import org.paretosampling.cli.study.Recorder;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;

/** The scored runs on one problem, and the tests between the algorithms. */
final class Comparison {
    static final double SIGNIFICANCE = 0.05;

    private static final int MOST_DIGITS = 12;

    /** A run, counted from 0, with its score at each mark. A failed one scores worst. Its IGD+ is NaN where there is no reference set. */
    record Run(int index, long seed, RunRecord record, List<Double> scores, double igdPlus) {
        double score() {
            return scores.get(scores.size() - 1);
        }
    }

    /** An algorithm that has runs. Its index in the study gives it its colour. */
    record Entry(int index, String label, List<Run> runs) {
        Sample at(int markIndex) {
            return new Sample(runs.stream().mapToDouble(run -> run.scores().get(markIndex)));
        }

        Sample last() {
            return new Sample(runs.stream().mapToDouble(Run::score));
        }

        Sample igdPlus() {
            return new Sample(runs.stream().mapToDouble(Run::igdPlus));
        }

        long feasible() {
            return runs.stream().filter(run -> run.record().isFeasible()).count();
        }

        long failed() {
            return runs.stream().filter(run -> run.record().hasFailed()).count();
        }

        long toleratedFailures() {
            return runs.stream()
                    .mapToLong(run -> run.record().toleratedFailures())
                    .sum();
        }

        String colour() {
            return Plot.colour(index);
        }
    }

    /**
     * A Mann-Whitney test, and its p-value after Holm's correction over all pairs on this problem.
     *
     * @param effect Vargha and Delaney's A: the chance that a run of the one beats a run of the other
     */
    record Test(Entry one, Entry other, double p, double corrected, double effect) {
        Test reversed() {
            return new Test(/* one= */ other, /* other= */ one, p, corrected, 1 - effect);
        }

        /** 1 if the one is clearly better, -1 if the other is, and otherwise 0. */
        int outcome() {
            return corrected < SIGNIFICANCE ? (int) Math.signum(effect - 0.5) : 0;
        }
    }

    final Subject subject;
    final Subject.Facts facts;
    final int budget;
    final List<Integer> marks;
    final Measure measure;
    final OptionalDouble optimum;
    final List<Entry> entries = new ArrayList<>();
    final List<Test> tests = new ArrayList<>();

    private final double tolerance;
    private final Ties ties;
    private final Optional<Measure> igdPlus;

    Comparison(Study study, int problem, Map<Study.Job, RunRecord> records, Scoring scoring, double tolerance) {
        this.tolerance = tolerance;
        subject = study.subjects().get(problem);
        ReferenceFront front = scoring.frontOf(study.framework(), subject.facts());
        facts = subject.facts().withReference(front.points());
        budget = study.budget();
        marks = List.copyOf(Recorder.marks(budget, facts.goals().size()));
        optimum = facts.optimum();
        measure = Measure.of(
                facts,
                front,
                scoring,
                study.jobs().stream()
                        .filter(job -> job.problem() == problem)
                        .map(records::get)
                        .filter(Objects::nonNull)
                        .flatMap(record -> record.frontAt(budget).stream())
                        .toList());
        igdPlus = front.hasExtent()
                ? Optional.of(new Measure.Distance(Measure.igdPlus(front.points())))
                : Optional.empty();
        for (int a = 0; a < study.contenders().size(); a++) {
            List<Run> runs = new ArrayList<>();
            for (int r = 0; r < study.runs(); r++) {
                RunRecord record = records.get(new Study.Job(problem, a, r));
                if (record != null) {
                    double distance = igdPlus.map(indicator -> indicator.score(record.frontAt(budget)))
                            .orElse(Double.NaN);
                    runs.add(new Run(r, study.seed() + r, record, scores(record), distance));
                }
            }
            if (!runs.isEmpty()) {
                entries.add(new Entry(a, study.contenders().get(a).label(), runs));
            }
        }
        ties = ties();
        testAllPairs();
    }

    /** The same runs, with their final IGD+ as the only score. */
    private Comparison(Comparison on, Measure distance) {
        subject = on.subject;
        facts = on.facts;
        budget = on.budget;
        marks = List.of(budget);
        measure = distance;
        optimum = on.optimum;
        tolerance = on.tolerance;
        igdPlus = on.igdPlus;
        for (Entry entry : on.entries) {
            entries.add(new Entry(
                    entry.index(),
                    entry.label(),
                    entry.runs().stream()
                            .map(run -> new Run(
                                    run.index(), run.seed(), run.record(), List.of(run.igdPlus()), run.igdPlus()))
                            .toList()));
        }
        ties = ties();
        testAllPairs();
    }

    Optional<Comparison> byIgdPlus() {
        return igdPlus.map(distance -> new Comparison(this, distance));
    }

    private Ties ties() {
        return new Ties(
                entries.stream().flatMapToDouble(entry -> entry.last().values()),
                level -> tolerance * scaleOfTies(level));
    }

    private List<Double> scores(RunRecord record) {
        return marks.stream()
                .map(mark -> record.hasFailed() ? Double.POSITIVE_INFINITY : measure.score(record.frontAt(mark)))
                .toList();
    }

    /** An optimum below the tolerance, as the gear train's is, shows that the objective's scale is that small. */
    private double scaleOfTies(double level) {
        double best = Math.abs(optimum.orElse(Double.NaN));
        return optimum.isEmpty() || (best > 0 && best < tolerance) ? Math.abs(level) : 1;
    }

    Optional<Entry> entry(int index) {
        return entries.stream().filter(entry -> entry.index() == index).findFirst();
    }

    /** The final scores, with those that tie made equal. */
    Sample tied(Entry entry) {
        return new Sample(entry.last().values().map(ties::level));
    }

    private void testAllPairs() {
        List<Test> raw = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry one = entries.get(i);
            for (Entry other : entries.subList(i + 1, entries.size())) {
                raw.add(new Test(
                        one,
                        other,
                        tied(one).pValueAgainst(tied(other)),
                        1,
                        tied(one).chanceOfLess(tied(other))));
            }
        }
        double[] corrected = Sample.holm(raw.stream().mapToDouble(Test::p).toArray());
        IntStream.range(0, raw.size())
                .forEach(i -> tests.add(new Test(
                        raw.get(i).one(),
                        raw.get(i).other(),
                        raw.get(i).p(),
                        corrected[i],
                        raw.get(i).effect())));
    }

    /** The test between the algorithms of two indexes, seen from the first. */
    Optional<Test> test(int one, int other) {
        return tests.stream()
                .flatMap(test -> Stream.of(test, test.reversed()))
                .filter(test -> test.one().index() == one && test.other().index() == other)
                .findFirst();
    }

    /** Whether not even runs with no overlap could differ significantly. */
    boolean hasTooFewRuns() {
        return !tests.isEmpty()
                && entries.stream().allMatch(entry -> entry.runs().size() < leastRuns());
    }

    int leastRuns() {
        return Sample.leastRuns(tests.size(), SIGNIFICANCE);
    }

    boolean hasIgdPlus() {
        return igdPlus.isPresent();
    }

    String name() {
        return facts.name();
    }

    /** What {@link #error} or else {@link #shown} gives. */
    String quantity() {
        if (facts.goals().size() > 1) {
            return "Hypervolume";
        }
        String objective = facts.labels().objectives().stream()
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("value");
        return "Best " + objective + (optimum.isPresent() ? "'s error" : "");
    }

    String title() {
        return name() + ": "
                + (optimum.isPresent()
                        ? StringUtils.uncapitalize(quantity()) + " from the optimum "
                                + Table.number(shown(optimum.getAsDouble()), 10) + ", lower is better"
                        : measure.title().replace("best value", StringUtils.uncapitalize(quantity())));
    }

    /** The value that a score stands for. */
    double shown(double score) {
        return measure.sign() * score + 0.0;
    }

    /** How far a score is from the optimum; NaN if that is unknown. */
    double error(double score) {
        return score - optimum.orElse(Double.NaN);
    }

    /** The figure that tables and plots give: the error if that is known, and else the value. */
    double figure(double score) {
        return optimum.isPresent() ? error(score) : shown(score);
    }

    /** The fewest digits, from the least, at which the figures of the scores in each group differ. */
    int digitsToTellApart(List<Set<Double>> groups, int least) {
        return IntStream.range(least, MOST_DIGITS)
                .filter(digits -> groups.stream()
                        .allMatch(scores -> scores.stream()
                                        .map(score -> Table.number(figure(score), digits))
                                        .distinct()
                                        .count()
                                == scores.size()))
                .findFirst()
                .orElse(MOST_DIGITS);
    }

    /** The value that so large a share of the runs' values lies below. */
    double quantile(Sample scores, double share) {
        return shown(scores.quantile(measure.sign() > 0 ? share : 1 - share));
    }
}
