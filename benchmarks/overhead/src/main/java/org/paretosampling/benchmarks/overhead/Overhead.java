package org.paretosampling.benchmarks.overhead;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The command {@code pss overhead}, which prints ratios of times taken in one run. */
public final class Overhead {
    private final Map<String, RunResult> results = new HashMap<>();

    private Overhead(Class<?> benchmarks) throws RunnerException {
        System.err.println("Measuring with JMH, which takes a few minutes...");
        Collection<RunResult> all = new Runner(new OptionsBuilder()
                        .include(benchmarks.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(2)
                        .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch") // or first use of memory is timed too
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(400))
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .run();
        for (RunResult result : all) {
            StringBuilder key = new StringBuilder(result.getPrimaryResult().getLabel());
            result.getParams().getParamsKeys().stream()
                    .sorted()
                    .forEach(name -> key.append(' ').append(result.getParams().getParam(name)));
            results.put(key.toString(), result);
        }
    }

    public static void main(String[] arguments) throws RunnerException {
        Locale.setDefault(Locale.ROOT);
        switch (arguments.length == 1 ? arguments[0] : "") {
            case "single" -> new Overhead(OneObjective.class).printOneObjective();
            case "multi" -> new Overhead(SeveralObjectives.class).printSeveralObjectives();
            case "growth" -> Scale.growth();
            case "models" -> Scale.models();
            case "surrogate" -> SurrogateCost.print();
            case "workers" -> Scale.workers();
            default -> {
                System.err.println("Usage: pss overhead single|multi|growth|models|surrogate|workers");
                System.exit(List.of(arguments).contains("--help") ? 0 : 2);
            }
        }
    }

    private RunResult result(String key) {
        return Objects.requireNonNull(results.get(key), key);
    }

    private double ratio(String one, String other) {
        return result(one).getPrimaryResult().getStatistics().getPercentile(50)
                / result(other).getPrimaryResult().getStatistics().getPercentile(50);
    }

    private void printOneObjective() {
        System.out.println("Time per evaluation, for n = 10, 100 and 1000");
        for (List<String> pair : List.of(
                List.of("engine", "floor"),
                List.of("moeaPss", "moeaFloor"),
                List.of("moeaDe", "moeaPss"),
                List.of("jmetalPss", "jmetalFloor"),
                List.of("jmetalDe", "jmetalPss"))) {
            System.out.printf("%-24s", pair.get(0) + " / " + pair.get(1));
            List.of(" 10", " 100", " 1000")
                    .forEach(n -> System.out.printf("%8.2f", ratio(pair.get(0) + n, pair.get(1) + n)));
            System.out.println();
        }
        System.out.printf("%-24s", "engine, bytes allocated");
        List.of(" 10", " 100", " 1000")
                .forEach(n -> System.out.printf(
                        "%8.0f",
                        Objects.requireNonNull(result("engine" + n)
                                        .getSecondaryResults()
                                        .get("gc.alloc.rate.norm"))
                                .getScore()));
        System.out.println();
    }

    private void printSeveralObjectives() {
        System.out.println("Time per evaluation over that of NSGA-II, for ZDT1 and DTLZ2_3");
        for (String run : List.of("moea PSS", "moea APSS", "jmetal PSS", "jmetal APSS")) {
            System.out.printf("%-24s", run);
            List.of(" ZDT1", " DTLZ2_3")
                    .forEach(problem -> System.out.printf(
                            "%8.2f", ratio(run + problem, run.replaceAll("A?PSS", "NSGA-II") + problem)));
            System.out.println();
        }
    }
}
