package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.AlgorithmProvider;
import org.moeaframework.core.spi.RegisteredAlgorithmProvider;
import org.paretosampling.cli.classes.AlgorithmClass;
import org.paretosampling.cli.classes.ClassAlgorithms;
import org.paretosampling.cli.classes.Kind;
import org.paretosampling.cli.classes.Providers;
import org.paretosampling.cli.classes.UnseededCalls;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.core.internal.check.Warnings;

/** Notices the user's own code in a study's algorithms, and warns of what would make its comparison unsound. */
public final class OwnAlgorithms {
    private OwnAlgorithms() {}

    /** Lets MOEA Framework build a class by its name. Call it once the user's class path is installed. */
    public static void allowClasses() {
        ClassAlgorithms.install(StallGuard::latestSeed);
    }

    /** The contender with the checksum of the user's code in it. The action must build it for every problem. */
    public static Contender identify(Contender contender, Framework framework, Runnable building) {
        List<Class<?>> classes = new ArrayList<>();
        for (String name : contender.parts()) {
            classOf(name, framework).ifPresent(type -> {
                if (framework == Framework.JMETAL ? JMetalAlgorithms.isNamed(name) : isRegistered(name)) {
                    Warnings.warn(name + " is the name of a built-in algorithm, which runs in place of your class "
                            + name + "; rename the class, or put it into a package");
                } else {
                    classes.add(type);
                    warnIfUnseeded(type, framework);
                }
            });
        }
        return contender.withCode(Providers.checksumOfAlgorithms(building, classes));
    }

    private static Optional<Class<?>> classOf(String name, Framework framework) {
        Kind<?> kind = framework == Framework.JMETAL ? Kind.JMETAL : Kind.MOEA;
        try {
            return AlgorithmClass.find(name, kind)
                    .filter(AlgorithmClass::isAlgorithm)
                    .map(AlgorithmClass::type);
        } catch (IllegalArgumentException e) {
            return Optional.empty(); // the contender has been built, so this class is no part of it
        }
    }

    /** Whether the framework or this plug-in has the name. A user's provider may well give a class its own name. */
    private static boolean isRegistered(String name) {
        for (AlgorithmProvider provider : AlgorithmFactory.getInstance()) {
            if (provider instanceof RegisteredAlgorithmProvider register
                    && Providers.isShipped(provider)
                    && register.getRegisteredAlgorithms().stream().anyMatch(name::equalsIgnoreCase)) {
                return true;
            }
        }
        return false;
    }

    private static void warnIfUnseeded(Class<?> type, Framework framework) {
        Set<String> sources = UnseededCalls.in(type);
        if (!sources.isEmpty()) {
            Warnings.warn(type.getName() + " or a helper of it uses " + String.join(" and ", sources)
                    + ", which the study cannot seed, so its runs may not repeat; draw from "
                    + (framework == Framework.JMETAL ? "JMetalRandom" : "PRNG")
                    + ", or take a 'Random random' in the constructor");
        }
    }

    /** What a reader of the results must know about the runs of the user's own algorithms. */
    public static List<String> warnings(Study study, Map<Study.Job, RunRecord> records) {
        List<String> warnings = new ArrayList<>();
        for (int a = 0; a < study.contenders().size(); a++) {
            Contender contender = study.contenders().get(a);
            if (contender.origin().code().isEmpty()) {
                continue;
            }
            if (study.framework() == Framework.JMETAL
                    && !contender.name().contains("+")
                    && study.subjects().stream()
                            .anyMatch(subject -> subject.facts().isConstrained())) {
                warnings.add("Note: unlike jMetal's built-in algorithms, " + contender.label()
                        + " got no penalty for infeasible points, so it loses unless it handles constraints itself.");
            }
            List<List<RunRecord>> samples = samplesOf(a, study, records);
            samples.stream()
                    .flatMap(List::stream)
                    .mapToInt(RunRecord::evaluations)
                    .filter(spent -> spent < study.budget())
                    .min()
                    .ifPresent(spent ->
                            warnings.add("Warning: " + contender.label() + " stopped by itself after as few as "
                                    + spent + " of " + study.budget()
                                    + " evaluations; such a run is scored on what it had found by then."));
            if (samples.stream().allMatch(OwnAlgorithms::areAllAlike)) {
                warnings.add(
                        "Warning: " + contender.label() + " gave the same result for every seed, so the tests count"
                                + " one run many times. If it is meant to be random, it must not set a seed of its own.");
            }
        }
        return warnings;
    }

    /** On each problem, the runs of an algorithm that did not fail. */
    private static List<List<RunRecord>> samplesOf(int algorithm, Study study, Map<Study.Job, RunRecord> records) {
        return IntStream.range(0, study.subjects().size())
                .mapToObj(problem -> IntStream.range(0, study.runs())
                        .mapToObj(run -> records.get(new Study.Job(problem, algorithm, run)))
                        .filter(record -> record != null && !record.hasFailed())
                        .toList())
                .toList();
    }

    private static boolean areAllAlike(List<RunRecord> runs) {
        return runs.size() > 1
                && runs.stream().allMatch(run -> run.evaluations() > 0)
                && runs.stream().map(OwnAlgorithms::courseOf).distinct().count() == 1;
    }

    /** Runs that only end at the same optimum still differ on their way to it. */
    private static List<String> courseOf(RunRecord run) {
        List<String> course = new ArrayList<>();
        for (RunRecord.Kind kind : List.of(RunRecord.Kind.TRACE, RunRecord.Kind.RESULT)) {
            run.rows(kind).forEach(row -> course.add(Arrays.toString(row.numbers()) + row.text()));
        }
        return course;
    }
}
