package org.paretosampling.cli;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.paretosampling.cli.study.Contender;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.cli.terminal.CecOption;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that define a study, and the checks that refuse a bad one before its first evaluation. */
final class StudyOptions {
    @Option(
            names = {"--problem", "--problems"},
            required = true,
            split = ",",
            paramLabel = "NAME",
            description = "Problems by name (see 'pss list'), or the full names of your own classes.")
    private List<String> problems = new ArrayList<>();

    @Option(
            names = {"--algorithms", "--algorithm"},
            required = true,
            split = ",",
            paramLabel = "NAME",
            description = "Such as PSS,DE,PSS+CMA-ES. Write PSS:acceptanceProbability=0.7 for a variant.")
    private List<String> algorithms = new ArrayList<>();

    @Option(
            names = {"-P", "--property"},
            paramLabel = "KEY=VALUE",
            description = "A property for all algorithms, or as DE.populationSize=40 for one.")
    private Map<String, String> properties = new LinkedHashMap<>();

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The budget of every run. Default: ${DEFAULT-VALUE}.")
    private int evaluations = 10_000;

    @Option(
            names = "--runs",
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
            description = "Folders and jars that hold your own problem classes, as for java -cp.")
    private String classpath = "";

    @Mixin
    @SuppressWarnings("unused") // sets a system property
    private CecOption cec = new CecOption();

    Study study() throws IOException {
        Checks.range("--evaluations", evaluations, 1, 1_000_000_000);
        Checks.range("--runs", runs, 1, 10_000);
        ClassLoader classes = classes();
        Thread.currentThread().setContextClassLoader(classes);
        List<Subject> subjects = names("--problem", problems).stream()
                .map(name -> framework.load(name, classes))
                .toList();
        List<Contender> contenders = names("--algorithms", algorithms).stream()
                .map(label -> Contender.parse(label, propertiesOf(label)))
                .toList();
        for (Subject subject : subjects) {
            Checks.naming("on " + subject.facts().name(), () -> check(subject, contenders));
        }
        return new Study(framework, subjects, contenders, evaluations, runs, seed);
    }

    private static List<String> names(String flag, List<String> given) {
        List<String> names = given.stream().map(String::strip).toList();
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        require(!names.isEmpty() && !names.contains(""), "%s has an empty name; separate names by single commas", flag);
        names.forEach(name -> require(seen.add(name), "%s names '%s' twice; give each once", flag, name));
        return names;
    }

    private ClassLoader classes() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classpath.split(File.pathSeparator, -1)) {
            Path place = Path.of(entry.endsWith("*") ? entry.substring(0, entry.length() - 1) : entry);
            require(Files.exists(place), "--classpath names %s, which does not exist", entry);
            if (entry.endsWith("*")) {
                try (Stream<Path> files = Files.list(place)) {
                    for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                            .sorted()
                            .toList()) {
                        urls.add(jar.toUri().toURL());
                    }
                }
            } else if (!entry.isEmpty()) {
                urls.add(place.toUri().toURL());
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
    }

    /** The name before the dot, if the key begins with that of an algorithm in the study. */
    private Optional<String> addressee(String key) {
        return algorithms.stream()
                .map(StudyOptions::nameOf)
                .filter(name -> key.regionMatches(true, 0, name + ".", 0, name.length() + 1))
                .findFirst();
    }

    private static String nameOf(String label) {
        return Contender.parse(label).name();
    }

    private Map<String, String> propertiesOf(String label) {
        Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        properties.forEach((key, value) -> {
            if (addressee(key).isEmpty()) {
                own.putIfAbsent(key, value);
            } else if (addressee(key).get().equalsIgnoreCase(nameOf(label))) {
                own.put(key.substring(nameOf(label).length() + 1), value);
            }
        });
        return own;
    }

    /** A property for all must be known to some algorithm, and any other to its own. Returns all that are known. */
    private Set<String> check(Subject subject, List<Contender> contenders) {
        Set<String> knownToAny = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Contender contender : contenders) {
            Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
            known.addAll(subject.check(contender, evaluations));
            knownToAny.addAll(known);
            contender.properties().keySet().stream()
                    .filter(key -> !known.contains(key) && !properties.containsKey(key))
                    .forEach(key -> require(false, "%s: %s", contender.name(), Names.unknown("property", key, known)));
        }
        properties.keySet().stream()
                .filter(key -> addressee(key).isEmpty())
                .forEach(key -> require(knownToAny.contains(key), "%s", Names.unknown("property", key, knownToAny)));
        return knownToAny;
    }
}
