package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.paretosampling.cli.formula.Formula;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;

/**
 * What a problem file says, as docs/optimize.md describes it.
 *
 * @param start the value of each variable at the start point; empty if there is none
 * @param noisy whether the outputs vary between calls
 */
public record ProblemFile(
        Path path,
        Recipe recipe,
        Optional<Duration> timeout,
        List<Input> inputs,
        List<Double> start,
        List<Aim> objectives,
        List<Bound> constraints,
        List<Rule> rules,
        boolean noisy) {
    /** An objective. */
    public record Aim(String name, Goal goal) {}

    /** A constraint. */
    public record Bound(String name, Limit limit) {
        /** How far the value is inside; negative outside. */
        public double slack(double value) {
            return Math.min(
                    Double.isFinite(limit.lower()) ? value - limit.lower() : Double.MAX_VALUE,
                    Double.isFinite(limit.upper()) ? limit.upper() - value : Double.MAX_VALUE);
        }

        /** The limit in words, with its numbers written by the given format. */
        public String describe(DoubleFunction<String> format) {
            if (Double.isInfinite(limit.lower())) {
                return "at most " + format.apply(limit.upper());
            }
            return Double.isInfinite(limit.upper())
                    ? "at least " + format.apply(limit.lower())
                    : "from " + format.apply(limit.lower()) + " to " + format.apply(limit.upper());
        }
    }

    /** A limit on a formula of the variables. */
    public record Rule(Bound bound, Formula formula) {
        public double at(double[] design) {
            return formula.at(j -> design[j]);
        }
    }

    public static boolean isNamedBy(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".toml");
    }

    /** Reads the file, or refuses it by line and key. */
    public static ProblemFile read(Path path) {
        return new ProblemReader(path).read();
    }

    public String name() {
        return String.valueOf(path.getFileName());
    }

    public Path folder() {
        return Objects.requireNonNull(path.toAbsolutePath().getParent());
    }

    /** The objectives, the constraints, and then the outputs that are only recorded. One may have two roles. */
    public List<String> outputs() {
        return recipe.outputs().stream().map(Output::name).toList();
    }

    /** The outputs that are neither an objective nor a constraint. */
    public List<String> recorded() {
        return outputs().stream()
                .filter(name -> objectives.stream().noneMatch(aim -> aim.name().equals(name))
                        && constraints.stream().noneMatch(bound -> bound.name().equals(name)))
                .toList();
    }

    /** Whether a number alone on the last line may stand for the only output. */
    boolean takesABareNumber() {
        return recipe.outputs().size() == 1 && constraints.isEmpty();
    }

    /** Whether real variables are rounded before the program gets them. */
    public boolean hasDigits() {
        return recipe.digits() > 0;
    }

    public double[] startDesign() {
        return start.stream().mapToDouble(value -> value).toArray();
    }

    /** The design at these places of the variables that algorithms move. */
    public double[] design(double[] places) {
        return IntStream.range(0, places.length)
                .mapToDouble(j -> inputs.get(j).valueAt(places[j]))
                .toArray();
    }

    public double[] places(double[] design) {
        return IntStream.range(0, design.length)
                .mapToDouble(j -> inputs.get(j).placeOf(design[j]))
                .toArray();
    }

    /** The first rule that the design breaks. */
    public Optional<Rule> breach(double[] design) {
        return rules.stream()
                .filter(rule -> !(rule.at(design) >= rule.bound().limit().lower()
                        && rule.at(design) <= rule.bound().limit().upper()))
                .findFirst();
    }

    public double[] objectivesOf(double[] outputs) {
        return Arrays.copyOf(outputs, objectives.size());
    }

    public double[] constraintsOf(double[] outputs) {
        List<String> names = outputs();
        return constraints.stream()
                .mapToDouble(bound -> outputs[names.indexOf(bound.name())])
                .toArray();
    }

    /** What makes these outputs useless, if anything. An infeasible design needs no objective, so that a program can save work there. */
    public Optional<String> flaw(double[] outputs) {
        double[] values = constraintsOf(outputs);
        boolean feasible = true;
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                return Optional.of(constraints.get(i).name() + " is NaN");
            }
            feasible &= constraints.get(i).slack(values[i]) >= 0;
        }
        return IntStream.range(0, feasible ? objectives.size() : 0)
                .filter(i -> !Double.isFinite(outputs[i]))
                .mapToObj(i -> objectives.get(i).name() + " is " + outputs[i])
                .findFirst();
    }

    /** The values of the variables by name, as the program gets them. */
    public JsonObject json(double[] values) {
        JsonObject object = new JsonObject();
        for (int j = 0; j < values.length; j++) {
            Input input = inputs.get(j);
            object.add(
                    input.name(),
                    input instanceof Input.Choices
                            ? new JsonPrimitive(input.text(values[j]))
                            : new JsonPrimitive(new PlainNumber(values[j])));
        }
        return object;
    }

    /**
     * A line for each thing that gives the results their meaning. The time-out and the start point do not. A line
     * that may change during a run begins with "constraint", "variable", or "the" and the name of what it stands for.
     */
    public List<String> definition() {
        List<String> lines = new ArrayList<>(List.of(recipe.essence()));
        inputs.forEach(input -> lines.add("variable " + input.name() + ": " + describe(input, ProblemFile::stable)));
        objectives.forEach(aim ->
                lines.add("objective " + aim.name() + ": " + aim.goal().name().toLowerCase(Locale.ROOT)));
        constraints.forEach(
                bound -> lines.add("constraint " + bound.name() + ": " + bound.describe(ProblemFile::stable)));
        rules.forEach(rule -> lines.add("the rule " + rule.bound().name() + ": " + rule.formula() + " is "
                + rule.bound().describe(ProblemFile::stable)));
        lines.addAll(recipe.details());
        return lines;
    }

    /** Changes with the definition, and with any small file in the command, such as a script. */
    public String checksum() {
        CRC32 crc = new CRC32();
        crc.update(definition().toString().getBytes(UTF_8));
        for (String word : recipe.words().toList()) {
            File named = new File(folder().toFile(), recipe.inOwnFolder() ? word.replace("{home}/", "") : word);
            try {
                crc.update(
                        named.isFile() && named.length() < 10_000_000
                                ? Files.readAllBytes(named.toPath())
                                : new byte[0]);
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + named + ": " + e, e);
            }
        }
        return Long.toHexString(crc.getValue());
    }

    private static String describe(Input input, DoubleFunction<String> format) {
        if (input instanceof Input.Range range) {
            return format.apply(range.min()) + " to " + format.apply(range.max()) + (range.whole() ? ", whole" : "")
                    + (range.log() ? ", log" : "");
        } else if (input instanceof Input.Steps steps) {
            return format.apply(steps.level(0)) + " to " + format.apply(steps.level(steps.count() - 1)) + " by "
                    + format.apply(steps.step().doubleValue());
        }
        return input instanceof Input.Levels levels
                ? levels.values().stream().map(format::apply).toList().toString()
                : ((Input.Choices) input).choices().toString();
    }

    /** Not Double.toString, which differs between JDKs. */
    private static String stable(double value) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(15)).stripTrailingZeros();
        return rounded.scale() < 0 && rounded.scale() > -9 ? rounded.toPlainString() : rounded.toString();
    }
}
