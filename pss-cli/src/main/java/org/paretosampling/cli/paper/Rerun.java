package org.paretosampling.cli.paper;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.cli.store.Store;
import org.paretosampling.cli.study.CoreSubject;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.problems.Problems;

/** One of the paper's tables, measured anew. Run r, counted from 0, has the seed {@code seed + r}. */
final class Rerun {
    private record Run(Row row, Entrant entrant, int number) {}

    private final Plan plan;
    private final List<Row> rows;
    private final long seed;
    private final Map<String, CoreSubject> problems = new HashMap<>();
    private final Study study;
    private final Map<Run, Result> results = new ConcurrentHashMap<>();
    private @Nullable Store store;

    /** Refuses bad CEC data, and makes no run yet. */
    Rerun(Plan plan, long seed, boolean shifted) {
        this.plan = plan;
        this.rows = plan.rows();
        this.seed = seed;
        rows.forEach(row -> problems.computeIfAbsent(
                row.problem(), name -> new CoreSubject(Problems.named(shifted ? row.shiftedProblem() : name))));
        // The rivals are listed even when they do not run, so that a folder can take their runs later.
        List<Contender> contenders = rows.stream()
                .flatMap(row -> Entrant.in(row, true).stream().map(entrant -> entrant.contender(row)))
                .distinct()
                .toList();
        List<Subject> subjects =
                rows.stream().<Subject>map(this::problem).distinct().toList();
        this.study = new Study(Framework.MOEA, subjects, contenders, rows.get(0).budget(), plan.runs(), seed);
    }

    /** The table as a study, only so that it can be stored: each row runs some of the contenders, and in its own way. */
    Study study() {
        return study;
    }

    /** Takes the runs that the store has, and saves later ones there. */
    void keepIn(Store kept) throws IOException {
        store = kept;
        for (Run run : missing()) {
            kept.load(job(run)).ifPresent(record -> take(run, record));
        }
    }

    private Study.Job job(Run run) {
        return new Study.Job(
                study.subjects().indexOf(problem(run.row())),
                study.contenders().indexOf(run.entrant().contender(run.row())),
                run.number());
    }

    private List<Run> missing() {
        List<Run> missing = new ArrayList<>();
        for (Row row : rows) {
            for (Entrant entrant : entrants(row)) {
                IntStream.range(0, plan.runs()).forEach(number -> missing.add(new Run(row, entrant, number)));
            }
        }
        missing.removeIf(results::containsKey);
        missing.sort(Comparator.comparingInt(Run::number)); // as in a study, whose store counts them by its first row
        return missing;
    }

    int runsMade() {
        return results.size();
    }

    int runsToGo() {
        return missing().size();
    }

    /** Makes the runs that are missing. */
    Rerun complete() {
        List<Run> missing = missing();
        Jobs.run(plan.title(), missing.size(), i -> make(missing.get(i)));
        return this;
    }

    private Result make(Run run) {
        RunRecord record = run.entrant().run(run.row(), problem(run.row()), seed + run.number(), false);
        if (store != null) {
            store.save(job(run), record);
        }
        return take(run, record);
    }

    private Result take(Run run, RunRecord record) {
        Result result = Result.of(
                record, seed + run.number(), run.row(), problem(run.row()).problem());
        results.put(run, result);
        return result;
    }

    Plan plan() {
        return plan;
    }

    List<Row> rows() {
        return rows;
    }

    CoreSubject problem(Row row) {
        return Objects.requireNonNull(problems.get(row.problem()));
    }

    List<Entrant> entrants(Row row) {
        return Entrant.in(row, plan.rivals());
    }

    /** The algorithm, with what made its runs. */
    Contender contender(Row row, Entrant entrant) {
        return (store != null ? store.study() : study)
                .contenders()
                .get(job(new Run(row, entrant, 0)).algorithm());
    }

    /** In the order of their seeds. */
    List<Result> results(Row row, Entrant entrant) {
        return IntStream.range(0, plan.runs())
                .mapToObj(number -> Objects.requireNonNull(results.get(new Run(row, entrant, number))))
                .toList();
    }

    Sample values(Row row, Entrant entrant) {
        return new Sample(results(row, entrant).stream().mapToDouble(Result::value));
    }

    Result best(Row row, Entrant entrant) {
        return results(row, entrant).stream()
                .min(Comparator.comparingDouble(Result::value))
                .orElseThrow();
    }
}
