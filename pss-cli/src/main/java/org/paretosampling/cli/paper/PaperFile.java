package org.paretosampling.cli.paper;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.paretosampling.cli.store.Store;
import org.paretosampling.core.internal.check.Checks;

/**
 * The content of {@code paper.txt}, as docs/reference.md describes it.
 *
 * @param tables those that were begun, in the paper's order
 */
record PaperFile(long seed, boolean shifted, List<Plan> tables) {
    static final String NAME = "paper.txt";

    private static final String HEADER = "pss-paper 1";
    private static final Pattern SEED = Pattern.compile("seed: (-?\\d+)");
    private static final Pattern SHIFTED = Pattern.compile("shifted: (true|false)");
    private static final Pattern TABLE =
            Pattern.compile(Plan.TABLES.stream().map(Pattern::quote).collect(Collectors.joining("|", "table (", "): "))
                    + "([1-9]\\d{0,5}) runs(, with rivals)?");

    /** The file in the folder, if there is one. */
    static Optional<PaperFile> in(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        List<String> lines = Files.exists(file) ? Store.lines(file) : null;
        return Optional.ofNullable(lines).map(found -> Checks.naming(file.toString(), () -> parse(found)));
    }

    private static PaperFile parse(List<String> lines) {
        require(
                lines.size() >= 3 && lines.get(0).equals(HEADER),
                "it does not begin with '%s' and the settings: it is not ours, is damaged, or is from a newer release; upgrade, or choose another --out",
                HEADER);
        return new PaperFile(
                Long.parseLong(read(SEED, lines.get(1)).group(1)),
                Boolean.parseBoolean(read(SHIFTED, lines.get(2)).group(1)),
                lines.stream()
                        .skip(3)
                        .map(line -> read(TABLE, line))
                        .map(parts ->
                                new Plan(parts.group(1), Integer.parseInt(parts.group(2)), parts.group(3) != null))
                        .toList());
    }

    private static Matcher read(Pattern pattern, String line) {
        Matcher parts = pattern.matcher(line);
        require(parts.matches(), "the line '%s' is damaged; restore it, or choose another --out", line);
        return parts;
    }

    /** The settings as they are typed. */
    String flags() {
        return "--seed " + seed + (shifted ? " --shifted" : "");
    }

    /** With this table too. One that is listed already keeps its rivals. */
    PaperFile with(Plan plan) {
        List<Plan> plans = new ArrayList<>(tables);
        boolean hadRivals = plans.stream().anyMatch(old -> old.table().equals(plan.table()) && old.rivals());
        plans.removeIf(old -> old.table().equals(plan.table()));
        plans.add(new Plan(plan.table(), plan.runs(), plan.rivals() || hadRivals));
        plans.sort(Comparator.comparingInt(each -> Plan.TABLES.indexOf(each.table())));
        return new PaperFile(seed, shifted, List.copyOf(plans));
    }

    String format() {
        return Stream.concat(
                        Stream.of(HEADER, "seed: " + seed, "shifted: " + shifted),
                        tables.stream()
                                .map(plan -> "table " + plan.table() + ": " + plan.runs() + " runs"
                                        + (plan.rivals() ? ", with rivals" : "")))
                .collect(Collectors.joining("\n", "", "\n"));
    }
}
