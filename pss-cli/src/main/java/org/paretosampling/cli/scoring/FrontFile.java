package org.paretosampling.cli.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.cli.study.Subject;

/** A reference front as text: a point on each line, with the objectives as the problem gives them. */
public final class FrontFile {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private FrontFile() {}

    /** The non-dominated points as costs. Commas or blanks separate the values, and the first line may name the columns. */
    public static List<double[]> read(Path file, Subject.Facts problem) throws IOException {
        List<String> lines = new String(Files.readAllBytes(file), UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .toList();
        int objectives = problem.goals().size();
        List<double[]> points = new ArrayList<>();
        boolean first = true;
        for (int k = 0; k < lines.size(); k++) {
            if (lines.get(k).isEmpty() || lines.get(k).startsWith("#")) {
                continue;
            }
            List<String> cells = List.of(lines.get(k).split("\\s*,\\s*|\\s+"));
            boolean header = first && isHeader(lines.get(k));
            first = false;
            if (!header) {
                require(
                        cells.size() == objectives && cells.stream().allMatch(FrontFile::isNumber),
                        "%s, line %d: a point of %s needs %d finite number(s), one for each objective, separated by commas or blanks",
                        file,
                        k + 1,
                        problem.name(),
                        objectives);
                points.add(
                        signed(cells.stream().mapToDouble(Double::parseDouble).toArray(), problem));
            }
        }
        List<double[]> front = Box.nondominated(points);
        int least = Math.min(2, objectives);
        require(
                front.stream().map(Arrays::toString).distinct().count() >= least,
                "%s needs at least %d different point(s) that no other dominates, to be the reference front of %s",
                file,
                least,
                problem.name());
        return front;
    }

    private static boolean isHeader(String line) {
        return Arrays.stream(line.split(","))
                .allMatch(cell -> cell.matches("\\s*\"?(?!(?i:nan|inf(inity)?)\\b)\\p{L}.*"));
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches() && Double.isFinite(Double.parseDouble(cell));
    }

    public static String format(List<double[]> costs, Subject.Facts problem) {
        return costs.stream()
                .map(point -> Arrays.stream(signed(point, problem))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());
    }

    private static double[] signed(double[] point, Subject.Facts problem) {
        return IntStream.range(0, point.length)
                .mapToDouble(i -> problem.sign(i) * point[i] + 0.0)
                .toArray();
    }
}
