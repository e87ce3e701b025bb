package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.study.Recorder;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Sample;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;

/** The scored runs on one problem, and the tests between the algorithms. */
final class Comparison {
    static final double SIGNIFICANCE = 0.05;

    /** A finished run, with its score at each mark. */
    record Run(long seed, RunRecord record, List<Double> scores) {
        double score() {
            return scores.get(scores.size() - 1);
        }
    }

    /** An algorithm that has finished runs. Its index in the study gives it its colour. */
    record Entry(int index, String label, List<Run> runs) {
        Sample at(int markIndex) {
            return new Sample(runs.stream().mapToDouble(run -> run.scores().get(markIndex)));
        }

        Sample last() {
            return new Sample(runs.stream().mapToDouble(Run::score));
        }

        long feasible() {
            return runs.stream().filter(run -> run.record().isFeasible()).count();
        }
    }

    /** A Mann-Whitney test, and its p-value after Holm's correction over all pairs on this problem. */
    record Test(Entry one, Entry other, double p, double corrected) {}

    final Subject subject;
    final int budget;
    final List<Integer> marks;
    final Measure measure;
    final List<Entry> entries = new ArrayList<>();
    final List<Test> tests = new ArrayList<>();

    Comparison(Study study, int problem, Map<Study.Job, RunRecord> records) {
        subject = study.subjects().get(problem);
        budget = study.budget();
        marks = List.copyOf(Recorder.marks(budget, subject.facts().goals().size()));
        List<Study.Job> jobs =
                study.jobs().stream().filter(job -> job.problem() == problem).toList();
        measure = Measure.of(
                subject.facts(),
                jobs.stream()
                        .map(records::get)
                        .filter(Objects::nonNull)
                        .flatMap(record -> record.frontAt(budget).stream())
                        .toList());
        for (int a = 0; a < study.contenders().size(); a++) {
            List<Run> runs = new ArrayList<>();
            for (int r = 0; r < study.runs(); r++) {
                RunRecord record = records.get(new Study.Job(problem, a, r));
                if (record != null) {
                    runs.add(new Run(
                            study.seed() + r,
                            record,
                            marks.stream()
                                    .map(mark -> measure.score(record.frontAt(mark)))
                                    .toList()));
                }
            }
            if (!runs.isEmpty()) {
                entries.add(new Entry(a, study.contenders().get(a).label(), runs));
            }
        }
        testAllPairs();
    }

    private void testAllPairs() {
        List<Test> raw = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            for (Entry other : entries.subList(i + 1, entries.size())) {
                raw.add(new Test(entries.get(i), other, entries.get(i).last().pValueAgainst(other.last()), 1));
            }
        }
        double[] corrected = Sample.holm(raw.stream().mapToDouble(Test::p).toArray());
        IntStream.range(0, raw.size())
                .forEach(i -> tests.add(new Test(
                        raw.get(i).one(), raw.get(i).other(), raw.get(i).p(), corrected[i])));
    }

    String name() {
        return subject.facts().name();
    }

    String title() {
        return name() + ": " + measure.title();
    }

    /** The figure that a score stands for. */
    double shown(double score) {
        return measure.sign() * score + 0.0;
    }

    /** The figure that so large a share of the runs' figures lies below. */
    double quantile(Sample scores, double share) {
        return shown(scores.quantile(measure.sign() > 0 ? share : 1 - share));
    }

    /** The algorithms, best median first. */
    Table table() {
        List<Entry> ranked = entries.stream()
                .sorted(Comparator.<Entry>comparingDouble(entry -> entry.last().median())
                        .thenComparingDouble(entry -> entry.last().mean()))
                .toList();
        int digits = digitsToTellApart(
                ranked.stream().map(entry -> entry.last().median()).toList());
        Table table = new Table(
                "Algorithm", "Median", "Quartiles", "Best", "Worst", "Feasible", "Evaluations", "Against the first");
        for (Entry entry : ranked) {
            Sample scores = entry.last();
            var spent = entry.runs().stream()
                    .mapToInt(run -> run.record().evaluations())
                    .summaryStatistics();
            table.add(
                    entry.label(),
                    Table.number(shown(scores.median()), digits),
                    Table.number(quantile(scores, 0.25), digits) + " to "
                            + Table.number(quantile(scores, 0.75), digits),
                    Table.number(shown(scores.quantile(0)), digits),
                    Table.number(shown(scores.quantile(1)), digits),
                    entry.feasible() + "/" + scores.size(),
                    (spent.getMin() < spent.getMax() ? spent.getMin() + " to " : "") + spent.getMax(),
                    verdict(ranked.get(0), entry));
        }
        return table;
    }

    private static int digitsToTellApart(List<Double> medians) {
        long distinct = medians.stream()
                .map(median -> Table.number(median, 10))
                .distinct()
                .count();
        return IntStream.range(4, 10)
                .filter(digits -> medians.stream()
                                .map(median -> Table.number(median, digits))
                                .distinct()
                                .count()
                        >= distinct)
                .findFirst()
                .orElse(10);
    }

    private String verdict(Entry first, Entry entry) {
        Set<Integer> pair = Set.copyOf(List.of(first.index(), entry.index()));
        return tests.stream()
                .filter(test ->
                        pair.equals(Set.of(test.one().index(), test.other().index())))
                .map(test -> (test.corrected() < SIGNIFICANCE ? "differs" : "no clear difference") + " (p = "
                        + Table.number(test.corrected(), 2) + ")")
                .findFirst()
                .orElse("");
    }
}
