package org.paretosampling.moea.internal.run;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.journal.Replay;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.parallel.TimeLimit;
import org.paretosampling.moea.internal.solution.SolutionCodec;
import org.paretosampling.moea.internal.solution.SolutionEvaluator;
import org.paretosampling.moea.internal.solution.TimeLimitedProblem;

/** What protects an expensive run: tolerated failures, a time limit for each evaluation, and a journal. */
public final class Safeguards {
    private final SolutionCodec codec;
    private Failures failures = new Failures(false);
    private Problem problem;
    private @Nullable Duration timeout;
    private @Nullable Path file;
    private @Nullable RunJournal journal;

    public Safeguards(Problem problem, SolutionCodec codec) {
        this.problem = problem;
        this.codec = codec;
    }

    public Failures failures() {
        return failures;
    }

    public void tolerateFailures(boolean tolerated) {
        failures = new Failures(tolerated);
    }

    public void limitTime(Problem real, Duration limit) {
        problem = TimeLimitedProblem.of(real, TimeLimit.checked(limit));
        timeout = limit;
    }

    public void keepJournal(Path journalFile) {
        file = journalFile;
    }

    public boolean areSet() {
        return failures.areTolerated() || timeout != null || file != null;
    }

    public void report(TypedProperties properties) {
        properties.setBoolean("tolerateFailures", failures.areTolerated());
        if (timeout != null) {
            properties.setDouble("evaluationTimeout", timeout.toMillis() / 1000.0);
        }
        if (file != null) {
            properties.setString("journal", file.toString());
        }
    }

    /** The means to resume from the journal, if there is one. */
    public Optional<Replay> openJournal() {
        if (file == null) {
            return Optional.empty();
        }
        journal = new RunJournal(
                file, problem.getName(), codec.space(), codec.names(), codec.outputNames(), codec::judge);
        return Optional.of(journal.replay());
    }

    /** Makes one step of at most so many evaluations, and ends a run whose objective seems broken. */
    public void step(Search search, long most, Consumer<Solution> onEvaluated) {
        long before = search.evaluations();
        Evaluator evaluator = new SolutionEvaluator(problem, codec, failures, journal, onEvaluated);
        if (journal != null) {
            failures.onRefund(journal.journal()::dropFailures);
            evaluator = journal.replay().before(search, evaluator);
        }
        search.step(evaluator, most);
        failures.stopIfBroken(
                search,
                search.evaluations() - before == most || search.schedule().remaining() == 0);
    }
}
