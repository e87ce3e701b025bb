package org.paretosampling.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Release;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;

/** What a reader needs to repeat a study: every setting, the versions and the command. */
final class Provenance {
    private final Study study;
    private final Table csv = new Table("problem", "algorithm", "setting", "value");
    private final Table settings = new Table("Algorithm", "Setting", "Value");

    Provenance(Study study) {
        this.study = study;
        study.contenders().forEach(this::add);
    }

    private void add(Contender contender) {
        // For each setting, the problems on which it has each of its values.
        Map<String, Map<String, List<String>>> where = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Subject subject : study.subjects()) {
            // The defaults of another revision are not known here.
            (study.isOutdated(contender) ? contender.properties() : subject.settings(contender, study.budget()))
                    .forEach((key, value) -> {
                        csv.add(subject.facts().name(), contender.label(), key, value);
                        where.computeIfAbsent(key, same -> new LinkedHashMap<>())
                                .computeIfAbsent(value, same -> new ArrayList<>())
                                .add(subject.facts().name());
                    });
        }
        settings.add(contender.label(), "runs from", contender.origin().toString());
        where.forEach((key, values) -> settings.add(
                "",
                key,
                values.entrySet().stream()
                        .map(each -> each.getKey()
                                + (each.getValue().size() == study.subjects().size()
                                        ? ""
                                        : " on " + String.join(", ", each.getValue())))
                        .collect(Collectors.joining("; "))));
    }

    Table csv() {
        return csv;
    }

    Table settings() {
        return settings;
    }

    Table problems() {
        Table table = new Table("Problem", "Definition");
        study.subjects()
                .forEach(subject ->
                        table.add(subject.facts().name(), subject.facts().identity()));
        return table;
    }

    Table versions() {
        Table table = new Table("This report was made with", "Version");
        table.add("PSS for Java", Release.CURRENT);
        table.add(study.framework().title(), study.framework().version());
        table.add(
                "Java", Runtime.version() + ", " + System.getProperty("os.name") + " " + System.getProperty("os.arch"));
        return table;
    }

    /** The words as a line for a POSIX shell. */
    static String quoted(List<String> words) {
        return words.stream()
                .map(word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" "));
    }
}
