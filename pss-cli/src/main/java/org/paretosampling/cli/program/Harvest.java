package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;

/** Gathers the outputs of one call from what its steps print, from its files, and by formulas. */
final class Harvest {
    private static final long MOST_BYTES = 1_000_000_000;

    private final ProblemFile file;
    private final double[] design;
    private final Deadline deadline;
    private final Source printed;
    private final Map<String, Source> files = new LinkedHashMap<>();
    private final Map<String, Optional<Reading>> derived = new HashMap<>();

    /** The outputs that come from one stream of lines. */
    private static final class Source {
        final Outputs pairs;
        final Map<String, Matches> matches;

        /** Why its file cannot be read, in words that follow an output's name. */
        @Nullable
        String flaw;

        Source(List<Output> all, Optional<String> file, Units units, Deadline deadline) {
            List<Output> own =
                    all.stream().filter(output -> output.file().equals(file)).toList();
            pairs = new Outputs(
                    own.stream()
                            .filter(Output.Printed.class::isInstance)
                            .map(Output::name)
                            .toList(),
                    units);
            matches = own.stream()
                    .filter(Output.Matched.class::isInstance)
                    .collect(Collectors.toMap(Output::name, output -> new Matches((Output.Matched) output, deadline)));
        }

        void read(String line) {
            pairs.read(line);
            matches.values().forEach(each -> each.read(line));
        }
    }

    Harvest(ProblemFile file, double[] design, Units units, Deadline deadline) {
        this.file = file;
        this.design = design;
        this.deadline = deadline;
        List<Output> all = file.recipe().outputs();
        this.printed = new Source(all, Optional.empty(), units, deadline);
        all.stream()
                .flatMap(output -> output.file().stream())
                .distinct()
                .forEach(name -> files.put(name, new Source(all, Optional.of(name), units, deadline)));
    }

    /** Takes a line of standard output. */
    void read(String line) {
        printed.read(line);
    }

    /** How many values have been printed so far. */
    long count() {
        return printed.pairs.count()
                + printed.matches.values().stream().mapToLong(Matches::count).sum();
    }

    /** Reads each file that holds outputs, once. The listener hears its name with each line. */
    void readFiles(Path folder, BiConsumer<String, String> listener) {
        files.forEach((name, source) -> {
            Path path = folder.resolve(name);
            try {
                if (!Files.isRegularFile(path) || Files.size(path) > MOST_BYTES) {
                    source.flaw = "cannot be read, as "
                            + (Files.isRegularFile(path) ? name + " is over 1 GB" : "there is no file " + name);
                    return;
                }
                try (InputStream bytes = withoutUtf16(path)) {
                    new Lines(line -> {
                                deadline.check();
                                source.read(line);
                                listener.accept(name, line);
                            })
                            .readWhole(bytes);
                }
            } catch (IOException | Failure e) {
                source.flaw = "cannot be read from " + name + ": " + e;
            }
        });
    }

    private static InputStream withoutUtf16(Path path) throws IOException {
        BOMInputStream bytes = BOMInputStream.builder()
                .setPath(path)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        return !bytes.hasBOM() || bytes.hasBOM(ByteOrderMark.UTF_8)
                ? bytes
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(bytes, bytes.getBOMCharsetName()))
                        .setCharset(UTF_8)
                        .get();
    }

    /** What was found for the output, once the steps have ended. A formula lacks a value if one of its outputs does. */
    Optional<Reading> reading(Output output) {
        if (output instanceof Output.Derived formula) {
            if (!derived.containsKey(output.name())) {
                derived.put(output.name(), compute(formula));
            }
            return derived.getOrDefault(output.name(), Optional.empty());
        }
        Source source = output.file().map(files::get).orElse(printed);
        if (source.flaw != null) {
            return Optional.of(Reading.unreadable(source.flaw, ""));
        }
        return output instanceof Output.Matched
                ? Objects.requireNonNull(source.matches.get(output.name())).reading()
                : source.pairs.reading(output.name(), file.takesABareNumber());
    }

    private Optional<Reading> compute(Output.Derived output) {
        Map<Integer, Double> values = new HashMap<>();
        for (int index : output.formula().used()) {
            Optional<Reading> part = index < design.length
                    ? Optional.of(Reading.computed(design[index]))
                    : reading(file.recipe().outputs().get(index - design.length));
            if (part.isEmpty() || !part.get().isReadable()) {
                return Optional.empty();
            }
            values.put(index, part.get().value());
        }
        IntToDoubleFunction known = index -> values.getOrDefault(index, Double.NaN);
        double value = output.formula().at(known);
        // A program may print NaN on purpose, as for the objective of an infeasible design.
        return Optional.of(
                Double.isFinite(value) || !values.values().stream().allMatch(Double::isFinite)
                        ? Reading.computed(value)
                        : Reading.unreadable("has a formula that gives no number", String.valueOf(value)));
    }

    /**
     * Each output's value.
     *
     * @throws Failure if one is missing or cannot be read
     */
    double[] values() {
        for (Output output : file.recipe().outputs()) {
            Optional<Reading> reading = reading(output);
            if (reading.isPresent() || !(output instanceof Output.Derived)) {
                Reading.require(output.name(), reading);
            }
        }
        return known();
    }

    /** As {@link #values}, but with NaN for each output that is missing or cannot be read. */
    double[] known() {
        return file.recipe().outputs().stream()
                .mapToDouble(output -> reading(output).map(Reading::value).orElse(Double.NaN))
                .toArray();
    }
}
