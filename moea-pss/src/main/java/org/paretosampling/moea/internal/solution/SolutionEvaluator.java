package org.paretosampling.moea.internal.solution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.FrameworkException;
import org.moeaframework.core.Solution;
import org.moeaframework.parallel.FutureSolution;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.journal.RunJournal;
import org.paretosampling.core.internal.parallel.Completion;
import org.paretosampling.core.internal.point.Candidate;

/** Evaluates candidates on a problem. It submits a whole generation before reading any of it, to keep workers busy. */
public record SolutionEvaluator(
        Problem problem,
        SolutionCodec codec,
        Failures failures,
        @Nullable RunJournal journal,
        Consumer<Solution> onEvaluated)
        implements Evaluator {
    private record Call(Candidate candidate, Solution solution, long began) {}

    @Override
    public void evaluate(List<Candidate> candidates) {
        List<Call> distributed = new ArrayList<>();
        for (int i = 0; i < candidates.size() && !failures.isFatal(); i++) {
            Call call = new Call(
                    candidates.get(i),
                    codec.create(candidates.get(i).values()),
                    journal == null ? 0 : System.nanoTime());
            try {
                Evaluator.stopIfInterrupted();
                problem.evaluate(call.solution());
            } catch (RuntimeException e) {
                end(call, e);
                continue;
            }
            if (call.solution() instanceof FutureSolution) {
                distributed.add(call);
            } else {
                read(call);
                publish(call);
            }
        }
        readAll(distributed); // also after a failure, so that no finished evaluation is lost
        failures.throwIfFatal();
    }

    private void readAll(List<Call> calls) {
        if (journal == null || calls.isEmpty()) {
            calls.forEach(this::read);
        } else {
            Completion.asTheyEnd(
                    calls.stream()
                            .<Runnable>map(call -> call.solution()::getObjectiveValues)
                            .toList(),
                    k -> read(calls.get(k)));
        }
        calls.forEach(this::publish);
    }

    private void read(Call call) {
        try {
            codec.readOutcome(call.solution(), call.candidate());
        } catch (FrameworkException e) {
            end(call, Failures.causeOf(e.getCause() == null ? e : e.getCause()));
            return;
        }
        end(call, null);
    }

    private void end(Call call, @Nullable Throwable thrown) {
        if (thrown != null) {
            failures.handle(call.candidate(), thrown);
        }
        if (journal != null) {
            journal.add(call.candidate(), call.began(), thrown);
        }
    }

    private void publish(Call call) {
        if (call.candidate().isEvaluated() && !call.candidate().isNaN()) {
            onEvaluated.accept(call.solution());
        }
    }
}
