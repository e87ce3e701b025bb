package org.paretosampling.cli.study;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The content of {@code study.txt}, as docs/studies.md describes it. */
record StudyFile(List<String> settings, List<Series> series) {
    private static final String HEADER = "pss-study 2";
    private static final String FIRST_HEADER = "pss-study 1";
    private static final Pattern SERIES = Pattern.compile("series (\\d+): algorithm (\\d{1,9}), release ([^,]+)(.*)");

    /** The runs of one of the study's algorithms, from one origin. */
    record Series(int algorithm, Origin origin) {}

    /** The file of a study that starts now. */
    static StudyFile of(Study study) {
        List<String> settings = new ArrayList<>();
        study.settings().forEach((key, value) -> settings.add(key + ": " + value.replaceAll("\\v", " ")));
        return new StudyFile(
                settings,
                IntStream.range(0, study.contenders().size())
                        .mapToObj(a -> new Series(a, study.contenders().get(a).origin()))
                        .toList());
    }

    /** Reads the file of this study, and refuses that of another. */
    static StudyFile parse(List<String> lines, Study study) {
        require(
                !lines.isEmpty() && List.of(HEADER, FIRST_HEADER).contains(lines.get(0)),
                "it does not begin with '%s': it is damaged or from a newer release; upgrade, or choose another --out",
                HEADER);
        List<String> settings = new ArrayList<>();
        List<Series> series = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            Matcher parts = SERIES.matcher(line);
            if (parts.matches() && parts.group(1).equals(String.valueOf(series.size() + 1))) {
                series.add(
                        new Series(Integer.parseInt(parts.group(2)) - 1, new Origin(parts.group(3), parts.group(4))));
            } else {
                settings.add(line);
            }
        }
        requireSame(settings, of(study).settings());
        List<Contender> contenders = study.contenders();
        for (int a = 0; a < contenders.size() && lines.get(0).equals(FIRST_HEADER); a++) {
            series.add(new Series(a, Origin.ofFormat1(contenders.get(a))));
        }
        require(
                series.stream()
                        .map(Series::algorithm)
                        .distinct()
                        .sorted()
                        .toList()
                        .equals(IntStream.range(0, contenders.size()).boxed().toList()),
                "its series do not match its algorithms: it is damaged; restore it, or choose another --out");
        return new StudyFile(settings, series);
    }

    private static void requireSame(List<String> stored, List<String> wanted) {
        require(
                stored.equals(wanted),
                "it holds a study with other settings: it has %s, and this one has %s. Repeat its settings to go on with it, or choose another --out",
                stored.stream().filter(line -> !wanted.contains(line)).toList(),
                wanted.stream().filter(line -> !stored.contains(line)).toList());
    }

    String format() {
        List<String> lines = new ArrayList<>(List.of(HEADER));
        lines.addAll(settings);
        for (int s = 0; s < series.size(); s++) {
            lines.add("series " + (s + 1) + ": algorithm " + (series.get(s).algorithm() + 1) + ", "
                    + series.get(s).origin());
        }
        return String.join("\n", lines) + "\n";
    }
}
