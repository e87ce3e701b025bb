package org.paretosampling.cli.store;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Origin;
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.study.Study;
import org.paretosampling.core.internal.check.Checks;

/** The content of {@code study.txt}, as docs/reference.md describes it. */
record StudyFile(
        List<String> basics, int measures, List<String> problems, List<String> algorithms, List<Series> series) {
    static final String NAME = "study.txt";

    private static final String HEADER = "pss-study 3";
    private static final String FIRST_HEADER = "pss-study 1";
    private static final List<String> HEADERS = List.of(FIRST_HEADER, "pss-study 2", HEADER);
    private static final String MEASURES = "measures: revision ";
    private static final Pattern SERIES =
            Pattern.compile("algorithm (\\d{1,9}), release ([^,]+)(.*?)(?:, code (\\w+))?");

    /** The runs of one of the study's algorithms, from one origin. */
    record Series(int algorithm, Origin origin) {}

    /** The file of a study that starts now, and has no series yet. */
    static StudyFile of(Study study, String framework) {
        return new StudyFile(
                List.of("framework: " + framework, "evaluations: " + study.budget(), "seed: " + study.seed()),
                Scoring.CURRENT,
                study.subjects().stream()
                        .map(subject -> oneLine(
                                subject.facts().name() + ": " + subject.facts().identity()))
                        .toList(),
                study.contenders().stream().map(StudyFile::lineOf).toList(),
                List.of());
    }

    static String lineOf(Contender contender) {
        return oneLine(contender.name()
                + contender.properties().entrySet().stream()
                        .map(property -> " " + property)
                        .collect(Collectors.joining()));
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\v", " ");
    }

    static Contender contenderIn(String line) {
        return Contender.parse(line.replaceAll(" (?=[^\\s=]+=)", ":"));
    }

    static String problemNameIn(String line) {
        return line.replaceFirst(": \\d+ variable\\(s\\).*", "");
    }

    /** The file in the folder, if there is one. */
    static Optional<StudyFile> in(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        List<String> lines = Files.exists(file) ? Store.lines(file) : null;
        return Optional.ofNullable(lines).map(found -> Checks.naming(file.toString(), () -> parse(found)));
    }

    private static StudyFile parse(List<String> lines) {
        require(
                !lines.isEmpty() && HEADERS.contains(lines.get(0)),
                "it does not begin with '%s': it is damaged or from a newer release; upgrade, or choose another --out",
                HEADER);
        List<String> rest = new ArrayList<>(lines.subList(1, lines.size()));
        int measures = lines.get(0).equals(HEADER) ? takeMeasures(rest) : Scoring.FIRST;
        List<String> problems = takeNumbered("problem", rest);
        List<String> algorithms = takeNumbered("algorithm", rest);
        List<Series> series = new ArrayList<>();
        takeNumbered("series", rest).stream()
                .map(SERIES::matcher)
                .takeWhile(Matcher::matches)
                .forEach(parts -> series.add(new Series(
                        Integer.parseInt(parts.group(1)) - 1,
                        new Origin(parts.group(2), parts.group(3), Objects.toString(parts.group(4), "")))));
        for (int a = 0; a < algorithms.size() && lines.get(0).equals(FIRST_HEADER); a++) {
            series.add(new Series(a, Origin.ofFormat1(contenderIn(algorithms.get(a)))));
        }
        require(
                series.stream()
                        .map(Series::algorithm)
                        .distinct()
                        .sorted()
                        .toList()
                        .equals(IntStream.range(0, algorithms.size()).boxed().toList()),
                "its series do not match its algorithms: it is damaged; restore it, or choose another --out");
        return new StudyFile(rest, measures, problems, algorithms, series);
    }

    private static int takeMeasures(List<String> lines) {
        for (int revision = Scoring.FIRST; revision <= Scoring.CURRENT; revision++) {
            if (lines.remove(MEASURES + revision)) {
                return revision;
            }
        }
        throw new IllegalArgumentException(
                "it names no measures that this release knows: it is damaged or from a newer release; upgrade, or choose another --out");
    }

    StudyFile withMeasures(int revision) {
        return new StudyFile(basics, revision, problems, algorithms, series);
    }

    private static List<String> takeNumbered(String kind, List<String> lines) {
        List<String> taken = new ArrayList<>();
        for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
            String line = each.next();
            String start = kind + " " + (taken.size() + 1) + ": ";
            if (line.startsWith(start)) {
                taken.add(line.substring(start.length()));
                each.remove();
            }
        }
        return taken;
    }

    String format() {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        lines.addAll(basics);
        lines.add(MEASURES + measures);
        addNumbered("problem", problems, lines);
        addNumbered("algorithm", algorithms, lines);
        addNumbered(
                "series",
                series.stream()
                        .map(each -> "algorithm " + (each.algorithm() + 1) + ", " + each.origin())
                        .toList(),
                lines);
        return String.join("\n", lines) + "\n";
    }

    private static void addNumbered(String kind, List<String> values, List<String> lines) {
        IntStream.range(0, values.size()).forEach(k -> lines.add(kind + " " + (k + 1) + ": " + values.get(k)));
    }
}
