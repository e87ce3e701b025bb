package org.paretosampling.cli.compare;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.classes.ClassPath;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Typed;
import org.paretosampling.cli.store.Store;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.OwnAlgorithms;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.cli.study.Suites;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.cli.terminal.Count;
import org.paretosampling.core.internal.check.Checks;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that define a study, and the checks that refuse a bad one before its first evaluation. */
final class StudyOptions {
    @Option(
            names = {"--problem", "--problems"},
            required = true,
            arity = "1..*",
            paramLabel = "NAME",
            description =
                    "Problems or suites by name (see 'pss list'), problem files, or the full names of your own classes.")
    private List<String> problems = new ArrayList<>();

    @Option(
            names = {"--algorithms", "--algorithm"},
            required = true,
            arity = "1..*",
            paramLabel = "NAME",
            description =
                    "Such as PSS,DE,PSS+CMA-ES, or the full names of your own classes. Write PSS:acceptanceProbability=0.7 for a variant.")
    private List<String> algorithms = new ArrayList<>();

    @Option(
            names = {"-P", "--property"},
            paramLabel = "KEY=VALUE",
            description = "A property for all algorithms, or as DE.populationSize=40 for one.")
    private Map<String, String> properties = new LinkedHashMap<>();

    @Option(
            names = "--evaluations",
            converter = Count.class,
            paramLabel = "N",
            description = "The budget of every run. Default: ${DEFAULT-VALUE}.")
    private int evaluations = 10_000;

    @Option(
            names = "--runs",
            converter = Count.class,
            paramLabel = "N",
            description = "Runs of each algorithm on each problem. Default: ${DEFAULT-VALUE}.")
    private int runs = 15;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The first run's seed; the others count on. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Option(names = "--framework", paramLabel = "NAME", description = "moea or jmetal. Default: ${DEFAULT-VALUE}.")
    private Framework framework = Framework.MOEA;

    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "PATH",
            description = "Folders and jars that hold your own problems, algorithms and providers, as for java -cp.")
    private String classpath = "";

    @Mixin
    private CecOption cec = new CecOption();

    /** The study, with whatever else the folder already holds. */
    Study study(@Nullable Path folder) throws IOException {
        Checks.range("--evaluations", evaluations, 1, 1_000_000_000);
        Checks.range("--runs", runs, 1, 10_000);
        ClassLoader classes = ClassPath.install(classpath);
        OwnAlgorithms.allowClasses();
        Map<String, Subject> subjects = new LinkedHashMap<>();
        for (String typed : once("--problem", Typed.names(problems))) {
            Suites.expand(typed, framework).stream()
                    .map(name -> framework.load(name, classes))
                    .forEach(subject ->
                            subjects.putIfAbsent(subject.facts().name().toLowerCase(Locale.ROOT), subject));
        }
        for (String name : folder == null ? List.<String>of() : Store.problemsIn(folder)) {
            subjects.computeIfAbsent(
                    name.toLowerCase(Locale.ROOT),
                    key -> Checks.naming(
                            folder + " holds " + name + "; repeat its settings, or choose another --out",
                            () -> framework.load(name, classes)));
        }
        List<String> labels = once("--algorithms", Typed.labels(algorithms));
        List<Contender> contenders =
                new ArrayList<>(Typed.contenders(labels, properties, contender -> check(subjects.values(), contender)));
        for (Contender stored : folder == null ? List.<Contender>of() : Store.algorithmsIn(folder, contenders)) {
            // One of the same label is this one with other settings, which the store refuses.
            if (labels.stream().noneMatch(stored.label()::equalsIgnoreCase)) {
                contenders.add(stored);
            }
        }
        contenders.forEach(contender -> check(subjects.values(), contender));
        contenders.replaceAll(contender -> OwnAlgorithms.identify(
                contender,
                framework,
                () -> subjects.values().forEach(subject -> subject.settings(contender, evaluations))));
        return new Study(framework, List.copyOf(subjects.values()), contenders, evaluations, runs, seed);
    }

    private Set<String> check(Collection<Subject> subjects, Contender contender) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        subjects.forEach(subject -> known.addAll(
                Checks.naming("on " + subject.facts().name(), () -> subject.check(contender, evaluations))));
        return known;
    }

    private static List<String> once(String flag, List<String> names) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        require(!names.isEmpty(), "%s needs a name", flag);
        names.forEach(name -> require(seen.add(name), "%s names '%s' twice; give each once", flag, name));
        return names;
    }

    /** The words of a command that repeats the study. */
    List<String> command(Study study) {
        boolean asTyped = isAsTyped(study);
        List<String> words = new ArrayList<>(List.of("pss", "compare", "--framework", framework.toString()));
        words.addAll(List.of(
                "--problem",
                study.subjects().stream().map(subject -> subject.facts().name()).collect(Collectors.joining(","))));
        words.addAll(List.of(
                "--algorithms",
                study.contenders().stream()
                        .map(asTyped ? Contender::label : Contender::spelledOut)
                        .distinct()
                        .collect(Collectors.joining(","))));
        words.addAll(List.of("--evaluations", "" + evaluations, "--runs", "" + runs, "--seed", "" + seed));
        if (asTyped) {
            properties.forEach((key, value) -> words.addAll(List.of("-P", key + "=" + value)));
        }
        words.addAll(classpath.isEmpty() ? List.of() : List.of("--classpath", classpath));
        words.addAll(cec.words());
        return words;
    }

    /** Otherwise the folder has added algorithms, for which -P does not hold, and each is spelled out. */
    private boolean isAsTyped(Study study) {
        return study.contenders().stream().map(Contender::label).toList().equals(Typed.labels(algorithms));
    }
}
