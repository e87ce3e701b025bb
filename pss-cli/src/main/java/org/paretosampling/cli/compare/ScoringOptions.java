package org.paretosampling.cli.compare;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.scoring.FrontFile;
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.store.Store;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.cli.terminal.PathNames;
import org.paretosampling.core.internal.check.Names;
import picocli.CommandLine.Option;

/** The flags that say what a study's runs are measured against. They never cause a run to be made again. */
final class ScoringOptions {
    private static final String FRONT = "--reference-front";

    @Option(
            names = {FRONT, FRONT + "s"},
            paramLabel = "[PROBLEM=]PATH",
            description =
                    "The best front, for IGD+ and the hypervolume: a file with a point on each line, or a folder with files such as ZDT1.csv.")
    private List<String> fronts = new ArrayList<>();

    @Option(
            names = "--rescore",
            description = "Scores the saved runs of a study from before release 1.2.0 with today's measures.")
    private boolean rescore;

    /** Today's measures, with the fronts that the flags give. */
    Scoring asked(Study study) throws IOException {
        List<Subject.Facts> problems =
                study.subjects().stream().map(Subject::facts).toList();
        Map<String, List<double[]>> given = new HashMap<>();
        for (String typed : fronts) {
            for (var file : filesOf(typed, problems).entrySet()) {
                String name = file.getKey().name();
                require(Files.isRegularFile(file.getValue()), "%s: there is no file %s", FRONT, file.getValue());
                require(!given.containsKey(name), "%s gives %s two fronts; give it one", FRONT, name);
                given.put(name, FrontFile.read(file.getValue(), file.getKey()));
            }
        }
        return new Scoring(Scoring.CURRENT, given);
    }

    private static Map<Subject.Facts, Path> filesOf(String typed, List<Subject.Facts> problems) {
        for (Subject.Facts problem : problems) {
            if (StringUtils.startsWithIgnoreCase(typed, problem.name() + "=")) {
                return Map.of(
                        problem, PathNames.of(typed.substring(problem.name().length() + 1)));
            }
        }
        Path path = PathNames.of(typed);
        List<String> names = problems.stream().map(Subject.Facts::name).toList();
        require(
                Files.exists(path),
                "%s: %s",
                FRONT,
                typed.contains("=")
                        ? Names.unknown("problem", StringUtils.substringBefore(typed, "="), names)
                        : "there is no file or folder " + typed);
        if (!Files.isDirectory(path)) {
            require(
                    problems.size() == 1,
                    "%s: the study has several problems, so say whose front this is, as in %s=%s",
                    FRONT,
                    names.get(0),
                    typed);
            return Map.of(problems.get(0), path);
        }
        Map<Subject.Facts, Path> files = new HashMap<>();
        problems.forEach(problem -> fileIn(path, problem).ifPresent(file -> files.put(problem, file)));
        require(
                !files.isEmpty(),
                "%s: %s has no file named after a problem, such as %s.csv",
                FRONT,
                typed,
                names.get(0));
        return files;
    }

    /** A class's file may have its short name, and jMetal's own files may name the objectives, as DTLZ1.3D.csv does. */
    private static Optional<Path> fileIn(Path folder, Subject.Facts problem) {
        String name = problem.name().replaceFirst("\\.toml$", "").replaceFirst(".*[/\\\\.]", "");
        return Stream.of(problem.name(), name + "." + problem.goals().size() + "D", name)
                .map(stem -> folder.resolve(stem + ".csv"))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** What the folder's study is scored by, after the flags have been applied to it. */
    Scoring inForce(Scoring asked, Store store, PrintWriter errors) throws IOException {
        Scoring stored = store.scoring();
        if (!rescore && asked.given().isEmpty()) {
            return stored;
        }
        if (!stored.isCurrent()) {
            errors.println(
                    "All runs are now scored with today's measures, in place of those that the study began with.");
        }
        Map<String, List<double[]>> given = new HashMap<>(stored.given());
        asked.given().forEach((problem, front) -> {
            List<double[]> before = given.put(problem, front);
            if (before != null && !Arrays.deepEquals(before.toArray(), front.toArray())) {
                errors.println("All runs on " + problem + " are now scored against the new reference front.");
            }
        });
        Scoring scoring = new Scoring(Scoring.CURRENT, given);
        store.keep(scoring);
        return scoring;
    }

    /** The words that give a repeated study the same fronts, from the folder's copies. */
    static List<String> words(Scoring scoring, Store store) {
        List<String> words = new ArrayList<>();
        for (int problem = 0; problem < store.study().subjects().size(); problem++) {
            String name = store.study().subjects().get(problem).facts().name();
            if (scoring.given().containsKey(name)) {
                words.addAll(List.of(FRONT, name + "=" + store.frontFile(problem)));
            }
        }
        return words;
    }
}
