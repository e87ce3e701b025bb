package org.paretosampling.cli.program;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.paretosampling.cli.formula.Template;
import org.paretosampling.core.internal.engine.Evaluator;

/**
 * How one call is made: the files that it is given, its processes, and the way to each output.
 *
 * @param inOwnFolder whether the file has steps, which run in the call's folder; a plain command runs in the file's
 * @param templates by their names in the call's folder
 * @param copies by their names in the call's folder
 * @param digits of each number that is written; 0 for all
 * @param outputs the objectives, then the other constraints, and then those that are only recorded
 */
record Recipe(
        List<Step> steps,
        boolean inOwnFolder,
        Map<String, Template> templates,
        Map<String, Path> copies,
        int digits,
        List<Output> outputs) {

    boolean needsFolder() {
        return inOwnFolder || words().anyMatch(word -> word.contains("{" + Command.FOLDER + "}"));
    }

    Stream<String> words() {
        return steps.stream().flatMap(step -> step.command().stream());
    }

    /** Throws a {@link Failure} if one of its formulas has no value. */
    byte[] filled(Template template, double[] design) {
        try {
            return template.filled(design, value -> PlainNumber.forADeck(value, digits));
        } catch (Template.NoValue e) {
            throw new Failure(String.valueOf(e.getMessage()), "");
        }
    }

    /** Writes the templates and copies into a call's new folder. */
    void prepare(Path folder, double[] design) {
        try {
            for (Map.Entry<String, Template> template : templates.entrySet()) {
                Files.write(place(folder, template.getKey()), filled(template.getValue(), design));
            }
            for (Map.Entry<String, Path> copy : copies.entrySet()) {
                Files.copy(copy.getValue(), place(folder, copy.getKey()), StandardCopyOption.COPY_ATTRIBUTES);
            }
        } catch (IOException e) {
            Evaluator.stopIfInterrupted(); // stopping a run closes the files that are being written
            throw new UncheckedIOException("cannot write the call's files into " + folder + ": " + e, e);
        }
    }

    private static Path place(Path folder, String name) throws IOException {
        Path path = folder.resolve(name);
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        return path;
    }

    /** What a run's results depend on so much that they cannot be used after it has changed. */
    String essence() {
        return steps.stream()
                        .map(step ->
                                new GsonBuilder().disableHtmlEscaping().create().toJson(step.command()))
                        .collect(Collectors.joining(", then ", inOwnFolder ? "steps: " : "command: ", ""))
                + outputs.stream()
                        .filter(output -> !output.describe().isEmpty())
                        .map(output -> ", and " + output.name() + " is " + output.describe())
                        .sorted()
                        .collect(Collectors.joining());
    }

    /** A line for each thing that a user may have to repair during a run, with its name before a colon. */
    List<String> details() {
        List<String> lines = new ArrayList<>(digits > 0 ? List.of("the digits: " + digits) : List.of());
        templates.forEach((name, template) -> lines.add("the template " + name + ": " + template.checksum()));
        copies.forEach((name, path) -> lines.add("the copy " + name + ": " + checksum(path)));
        for (int k = 0; k < steps.size() && inOwnFolder; k++) {
            Step step = steps.get(k);
            String settings = List.of(
                            step.stdin().map(Template::checksum).orElse(0L),
                            step.environment(),
                            step.exitCodes().stream().sorted().toList(),
                            step.failOn(),
                            step.required())
                    .toString();
            lines.add("the input or settings of step " + (k + 1) + ": " + Integer.toHexString(settings.hashCode()));
        }
        return lines;
    }

    private static long checksum(Path path) {
        try {
            return FileUtils.checksumCRC32(path.toFile());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read " + path + ": " + e, e);
        }
    }
}
