package org.paretosampling.jmetal.internal.study;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.Failures;
import org.paretosampling.core.internal.io.AtomicFile;
import org.paretosampling.jmetal.internal.solution.Verdicts;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.solution.Solution;

/** Makes an experiment's runs, and writes their FUN and VAR files where jmetal-lab looks for them. */
public record StudyRuns<S extends Solution<?>>(Experiment<S, List<S>> experiment) {

    static Path folder(Experiment<?, ?> experiment, String algorithm, String problem) {
        return Path.of(experiment.getExperimentBaseDirectory(), "data", algorithm, problem);
    }

    public void run() {
        ExecutorService cores = Executors.newFixedThreadPool(Math.max(1, experiment.getNumberOfCores()));
        Map<String, Throwable> failures = new LinkedHashMap<>();
        try {
            Map<ExperimentAlgorithm<S, List<S>>, Future<?>> runs = new LinkedHashMap<>();
            for (ExperimentAlgorithm<S, List<S>> run : experiment.getAlgorithmList()) {
                if (!Files.exists(file(run, experiment.getOutputParetoFrontFileName()))) {
                    runs.put(run, cores.submit(() -> make(run)));
                }
            }
            for (var run : runs.entrySet()) {
                try {
                    run.getValue().get();
                } catch (ExecutionException e) {
                    failures.put(label(run.getKey()), Failures.causeOf(e));
                }
            }
        } catch (InterruptedException e) {
            throw Evaluator.interrupted(e);
        } finally {
            cores.shutdownNow();
        }
        report(failures);
    }

    private static void report(Map<String, Throwable> failures) {
        if (!failures.isEmpty()) {
            List<Throwable> causes = List.copyOf(failures.values());
            IllegalStateException failed = new IllegalStateException(
                    failures.size() + " run(s) failed, and the others are saved: " + failures, causes.get(0));
            causes.subList(1, causes.size()).forEach(failed::addSuppressed);
            throw failed;
        }
    }

    private Path make(ExperimentAlgorithm<S, List<S>> run) throws IOException {
        run.getAlgorithm().run();
        List<S> result = run.getAlgorithm().result();
        if (result == null || result.isEmpty()) {
            throw new IllegalStateException("the algorithm gave no result; its budget may be too small");
        }
        boolean single = result.get(0).objectives().length == 1;
        if (single && result.stream().noneMatch(StudyRuns::isFeasible)) {
            Warnings.warn(label(run) + " ended infeasible, and is recorded as infinity");
        }
        write(file(run, experiment.getOutputParetoSetFileName()), result, solution -> solution.variables().stream());
        // Last, as this file marks the run as done.
        Path values = file(run, experiment.getOutputParetoFrontFileName());
        write(
                values,
                result,
                solution -> single && !isFeasible(solution)
                        ? Stream.of(Double.POSITIVE_INFINITY)
                        : Arrays.stream(solution.objectives()).boxed());
        return values;
    }

    private void write(Path file, List<S> solutions, Function<S, Stream<?>> fields) throws IOException {
        String text = solutions.stream()
                .map(solution -> fields.apply(solution).map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
        AtomicFile.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    private Path file(ExperimentAlgorithm<?, ?> run, String prefix) {
        return folder(experiment, run.getAlgorithmTag(), run.getProblemTag()).resolve(prefix + run.getRunId() + ".csv");
    }

    private static String label(ExperimentAlgorithm<?, ?> run) {
        return run.getAlgorithmTag() + " on " + run.getProblemTag() + ", run " + run.getRunId();
    }

    private static boolean isFeasible(Solution<?> solution) {
        return Verdicts.of(solution).violation() == 0;
    }
}
