package org.paretosampling.cli.program;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.formula.Symbols;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.journal.Csv;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads a problem file, and refuses whatever would waste an evaluation. */
final class ProblemReader {
    private static final long MOST_BYTES = 1_000_000;
    private static final int MOST_NAMES = 1000;
    private static final int MOST_DIGITS = 17;
    private static final double DEFAULT_TOLERANCE = 1e-6;
    private static final String RANGE = "{ min = 0, max = 1 }";

    private final Setting top;

    ProblemReader(Path path) {
        require(
                Files.isRegularFile(path),
                "there is no problem file %s; docs/optimize.md shows how to write one",
                path);
        String text;
        try {
            require(
                    Files.size(path) <= MOST_BYTES,
                    "%s is over %,d bytes, which is too much for a problem file",
                    path,
                    MOST_BYTES);
            text = Csv.decodeUnicode(Files.readAllBytes(path)).replaceAll("\r\n?", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path + ": " + e, e);
        }
        int garbled = text.indexOf('\uFFFD');
        require(
                garbled < 0,
                "%s, line %d: it is not in UTF-8; save it as that",
                path,
                text.substring(0, garbled + 1).lines().count());
        TomlParseResult parsed = Toml.parse(text);
        for (TomlParseError error : parsed.errors()) {
            int line = error.position().line();
            String shown = text.lines().skip(line - 1L).findFirst().orElse("").strip();
            require(
                    false,
                    "%s, line %d: %s, in: %s%s",
                    path,
                    line,
                    String.valueOf(error.getMessage()),
                    StringUtils.abbreviate(shown, 200),
                    hint(shown));
        }
        top = Setting.top(path, parsed);
    }

    private static String hint(String line) {
        if (line.matches(".*=\\s*-?\\d+,\\d.*")) {
            return " (write numbers with a decimal point)";
        } else if (line.startsWith("```")) {
            return " (remove the lines of backticks that came with the copied text)";
        } else if (line.contains("\\")) {
            return " (write a path with backslashes in single quotes)";
        }
        return line.matches(".*[\u201c\u201d\u2018\u2019\u00a0].*") ? " (use plain quotes and spaces)" : "";
    }

    ProblemFile read() {
        top.allowOnly(
                "",
                "command",
                "steps",
                "timeout",
                "digits",
                "noisy",
                "copy",
                "templates",
                "variables",
                "objectives",
                "constraints",
                "outputs",
                "rules");
        int digits = digits(top.child("digits"));
        List<Setting> variables = named(top.child("variables"), true);
        List<Input> inputs =
                variables.stream().map(variable -> input(variable, digits)).toList();
        List<Setting> aims = named(top.child("objectives"), true);
        List<Setting> bounds = named(top.child("constraints"), false);
        List<Setting> outputs = Stream.of(aims, bounds, named(top.child("outputs"), false))
                .flatMap(List::stream)
                .toList();
        outputs.forEach(output -> output.check(
                inputs.stream().noneMatch(input -> input.name().equals(output.name())),
                "is also a variable; let the program print it under another name"));
        boolean starts =
                variables.stream().anyMatch(variable -> variable.child("start").isSet());
        List<String> names = outputs.stream().map(Setting::name).distinct().toList();
        Symbols symbols = Input.symbols(inputs, List.of());
        ProblemFile file = new ProblemFile(
                top.file(),
                new RecipeReader(top, inputs).read(digits, OutputReader.read(top.child("outputs"), inputs, names)),
                Optional.of(top.child("timeout")).filter(Setting::isSet).map(ProblemReader::timeout),
                inputs,
                IntStream.range(0, starts ? inputs.size() : 0)
                        .mapToObj(j -> start(variables.get(j).child("start"), inputs.get(j)))
                        .toList(),
                aims.stream().map(ProblemReader::aim).toList(),
                bounds.stream().map(ProblemReader::constraint).toList(),
                named(top.child("rules"), false).stream()
                        .map(rule -> rule(rule, symbols))
                        .toList(),
                top.child("noisy").flag());
        if (starts) {
            file.breach(file.design(file.places(file.startDesign())))
                    .ifPresent(rule -> top.child("rules")
                            .child(rule.bound().name())
                            .check(
                                    false,
                                    "is broken by the start point, where it is " + rule.at(file.startDesign())
                                            + "; a variable without a start has it in its middle"));
        }
        return file;
    }

    private static int digits(Setting setting) {
        setting.check(
                !setting.isSet() || (setting.value() instanceof Long count && count >= 1 && count <= MOST_DIGITS),
                "must be a whole number from 1 to " + MOST_DIGITS + "; leave it out for all digits");
        return setting.isSet() ? (int) setting.number() : 0;
    }

    private static List<Setting> named(Setting table, boolean needed) {
        List<Setting> entries = table.isSet() ? table.children("[" + table.name() + "]") : List.of();
        table.check(
                !needed || !entries.isEmpty(),
                "is missing or empty; add a table [" + table.name() + "] with a line for each");
        table.check(entries.size() <= MOST_NAMES, "may hold at most " + MOST_NAMES + " names");
        for (Setting entry : entries) {
            entry.checkNotFromTheTop();
            entry.check(isPlain(entry.name()), "needs a name with no control characters, and no spaces around it");
        }
        return entries;
    }

    private static boolean isPlain(String text) {
        return !text.isEmpty()
                && text.equals(text.strip())
                && !Pattern.compile("[\\p{Cntrl}\\v]").matcher(text).find();
    }

    private static Duration timeout(Setting setting) {
        setting.check(
                setting.number() >= 0.001 && setting.number() <= 1e9,
                "must be a number of seconds above 0; leave it out for none");
        return Duration.ofMillis(Math.round(1000 * setting.number()));
    }

    /** Refuses bounds and listed values that rounding would change, as the program would then get others. */
    private static Input input(Setting setting, int digits) {
        Input input = variable(setting, digits);
        if (digits == 0) {
            return input;
        }
        DoubleStream values = input instanceof Input.Discrete discrete
                ? IntStream.range(0, Math.min(discrete.count(), Checks.MAX_CHOICES))
                        .flatMap(k -> IntStream.of(k, discrete.count() - 1 - k))
                        .mapToDouble(discrete::level)
                : DoubleStream.of(((Input.Range) input).min(), ((Input.Range) input).max());
        boolean keepsWholeNumbers = !(input instanceof Input.Range range) || range.whole();
        values.filter(value -> !(keepsWholeNumbers && value % 1 == 0) && PlainNumber.rounded(value, digits) != value)
                .forEach(value -> setting.check(
                        false,
                        "has the value " + input.text(value) + ", which needs more than " + digits
                                + " digits; raise digits"));
        return input;
    }

    private static Input variable(Setting setting, int digits) {
        setting.check(
                !setting.name().equals(Command.FOLDER), "has the name of each evaluation's folder; choose another");
        setting.allowOnly(RANGE, "min", "max", "start", "integer", "step", "log", "choices");
        if (setting.child("choices").isSet()) {
            Stream.of("min", "max", "integer", "step", "log")
                    .map(setting::child)
                    .forEach(other -> other.check(!other.isSet(), "does not go with choices"));
            return listed(setting.name(), setting.child("choices"));
        }
        double min = setting.child("min").number();
        double max = setting.child("max").number();
        boolean integer = setting.child("integer").flag();
        boolean log = setting.child("log").flag();
        Setting step = setting.child("step");
        setting.child("min")
                .check(min <= max && Double.isFinite(max - min), "must not be above max, nor endlessly far below it");
        setting.child("log").check(!log || min > 0, "needs a min above 0");
        step.check(!(log && step.isSet()), "does not go with log; list the values as choices");
        Stream.of("min", "max", "step")
                .map(setting::child)
                .filter(each -> integer && each.isSet())
                .forEach(each -> each.check(
                        each.number() % 1 == 0 && Math.abs(each.number()) < 1e14,
                        "must be a whole number of at most 14 digits, as the variable is an integer"));
        Stream.of("min", "max", "step")
                .map(setting::child)
                .filter(each -> each.isSet() && (step.isSet() || min == max))
                .forEach(each -> each.checkExact((Number) each.value()));
        if (log || !(integer || step.isSet())) {
            return new Input.Range(setting.name(), min, max, log, integer, digits);
        }
        step.check(
                !step.isSet() || (step.number() > 0 && (min == max || step.number() <= (max - min) * (1 + 1e-12))),
                "must be above 0, and at most max - min");
        step.check(
                !step.isSet() || min == max || step.number() >= Math.ulp(Math.max(-min, max)),
                "is too fine for numbers of this size, which have about 16 digits");
        BigDecimal size = step.isSet() ? BigDecimal.valueOf(step.number()) : BigDecimal.ONE;
        double count = BigDecimal.valueOf(max)
                        .subtract(BigDecimal.valueOf(min))
                        .divide(size, 0, RoundingMode.FLOOR)
                        .doubleValue()
                + 1;
        setting.check(count <= 1e9, "has more than a billion values; make it a real one");
        return new Input.Steps(setting.name(), BigDecimal.valueOf(min), size, (int) count);
    }

    private static Input listed(String name, Setting setting) {
        List<Object> values = setting.list("[\"S235\", \"S355\"]");
        setting.check(values.size() <= Checks.MAX_CHOICES, "may hold at most " + Checks.MAX_CHOICES + " values");
        if (values.stream()
                .allMatch(value -> value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            values.forEach(value -> setting.checkExact((Number) value));
            List<Double> levels = values.stream()
                    .map(value -> ((Number) value).doubleValue())
                    .sorted()
                    .distinct()
                    .toList();
            setting.check(levels.size() == values.size(), "holds a value twice");
            return new Input.Levels(name, levels);
        }
        setting.check(
                values.stream()
                        .allMatch(value -> value instanceof String text
                                && !Pattern.compile("[\\p{Cntrl}\\v]")
                                        .matcher(text)
                                        .find()),
                "must hold only finite numbers, or only strings with no control characters");
        setting.check(Set.copyOf(values).size() == values.size(), "holds a value twice");
        return new Input.Choices(name, values.stream().map(Object::toString).toList());
    }

    /** A variable that is given no start has it in its middle. */
    private static double start(Setting setting, Input input) {
        if (!setting.isSet()) {
            return input.middle();
        } else if (input instanceof Input.Choices named) {
            setting.check(named.choices().contains(setting.value().toString()), "must be one of the choices");
            return named.choices().indexOf(setting.value().toString());
        }
        double nearest = input.nearest(setting.number());
        setting.check(
                Math.abs(nearest - setting.number()) <= 1e-12 * Math.abs(nearest),
                "is not a value of the variable; the nearest is " + input.text(nearest));
        return nearest;
    }

    private static ProblemFile.Aim aim(Setting setting) {
        String word = setting.value().toString().strip().toLowerCase(Locale.ROOT);
        setting.check(
                word.matches("m(in|ax)(imi[sz]e)?"), "must be \"minimize\" or \"maximize\", but is " + setting.shown());
        return new ProblemFile.Aim(setting.name(), word.startsWith("max") ? Goal.MAXIMIZE : Goal.MINIMIZE);
    }

    private static ProblemFile.Bound constraint(Setting setting) {
        setting.allowOnly("{ max = 235 }", "min", "max", "equals", "tolerance");
        return bound(setting);
    }

    private static ProblemFile.Rule rule(Setting setting, Symbols variables) {
        setting.allowOnly("{ formula = \"a - b\", min = 0 }", "formula", "min", "max", "equals", "tolerance");
        return new ProblemFile.Rule(bound(setting), setting.child("formula").formula(variables, "the variables alone"));
    }

    private static ProblemFile.Bound bound(Setting setting) {
        Setting min = setting.child("min");
        Setting max = setting.child("max");
        Setting equals = setting.child("equals");
        Setting tolerance = setting.child("tolerance");
        setting.check(equals.isSet() != (min.isSet() || max.isSet()), "needs either min, max or both, or else equals");
        tolerance.check(
                !tolerance.isSet() || (equals.isSet() && tolerance.number() >= 0),
                "goes only with equals, and must be 0 or more");
        if (equals.isSet()) {
            double width = tolerance.isSet() ? tolerance.number() : DEFAULT_TOLERANCE;
            return new ProblemFile.Bound(setting.name(), Limit.equalTo(equals.number(), width));
        }
        double lower = min.isSet() ? min.number() : Double.NEGATIVE_INFINITY;
        double upper = max.isSet() ? max.number() : Double.POSITIVE_INFINITY;
        min.check(lower <= upper, "must not be above max");
        return new ProblemFile.Bound(
                setting.name(),
                !min.isSet() ? Limit.atMost(upper) : !max.isSet() ? Limit.atLeast(lower) : Limit.between(lower, upper));
    }
}
