package org.paretosampling.cli.program;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Names;

/** The words of a problem's command, and the placeholders in them. */
final class Command {
    /** The placeholder for each evaluation's own folder. */
    static final String FOLDER = "dir";

    /** In steps, the placeholder for the problem file's folder. */
    static final String HOME = "home";

    private final Map<String, String> values = new HashMap<>();
    private final Pattern placeholders;
    private final Path workingFolder;

    /** The placeholders of one call. */
    Command(ProblemFile file, double[] design, @Nullable Path folder) {
        boolean inOwnFolder = file.recipe().inOwnFolder();
        values.put(FOLDER, String.valueOf(folder));
        values.put(HOME, file.folder().toString());
        IntStream.range(0, design.length)
                .forEach(j -> values.put(
                        file.inputs().get(j).name(), file.inputs().get(j).text(design[j])));
        this.placeholders = Pattern.compile(names(file.inputs(), inOwnFolder).stream()
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "\\{(", ")}")));
        this.workingFolder = inOwnFolder ? Objects.requireNonNull(folder) : file.folder();
    }

    private static List<String> names(List<Input> inputs, boolean isStep) {
        return Stream.concat(inputs.stream().map(Input::name), isStep ? Stream.of(FOLDER, HOME) : Stream.of(FOLDER))
                .toList();
    }

    /** The words that the setting holds, if they can be passed on. */
    static List<String> read(Setting setting, List<Input> inputs, boolean isStep) {
        List<Object> words = setting.list("[\"python3\", \"beam.py\"], as no shell splits it");
        setting.check(
                words.stream().allMatch(word -> word instanceof String text && text.indexOf(0) < 0)
                        && !words.get(0).toString().isBlank(),
                "must hold strings in quotes, the program first");
        List<String> command = words.stream().map(Object::toString).toList();
        check(setting, command, inputs, isStep);
        return command;
    }

    /** Refuses words with an unknown placeholder, or with characters that no process could get. */
    static void check(Setting setting, List<String> command, List<Input> inputs, boolean isStep) {
        List<String> known = names(inputs, isStep);
        command.forEach(word -> setting.check(
                !isStep
                        || known.stream()
                                .noneMatch(name -> word.replace(" ", "").contains("{{" + name + "}}")),
                "has double braces, which only templates take; write {name} for a variable"));
        // Braces in a word with spaces may be those of a script.
        for (String word : command) {
            Pattern.compile("(?<!\\$)\\{([\\p{L}_][\\p{L}\\d_]*)}")
                    .matcher(word.matches("\\S*") ? word : "")
                    .results()
                    .forEach(found -> setting.check(
                            known.contains(found.group(1)),
                            "has an " + Names.unknown("variable", found.group(1), known)));
        }
        CharsetEncoder system =
                Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")).newEncoder();
        Stream<String> passed = inputs.stream()
                .filter(input -> command.stream().anyMatch(word -> word.contains("{" + input.name() + "}")))
                .flatMap(input -> input instanceof Input.Choices named ? named.choices().stream() : Stream.of());
        Stream.concat(command.stream().map(word -> word.replaceAll("\\{[^{}]*}", "")), passed)
                .forEach(
                        text -> setting.check(
                                system.canEncode(text),
                                "cannot pass '" + text
                                        + "' in this locale; use a UTF-8 one, as with LC_ALL=C.UTF-8, or read it from standard input"));
        known.forEach(name -> warnIfShellLike(setting, command, name));
    }

    /** It is still replaced, since "--price=${r}" may be meant so. */
    private static void warnIfShellLike(Setting setting, List<String> command, String name) {
        if (command.stream().anyMatch(word -> word.contains("${" + name + "}"))) {
            setting.warn(String.format(
                    "holds ${%1$s}, which becomes a dollar sign and the value of {%1$s}."
                            + " If you mean the shell's own variable, write $%1$s or ${%1$s-}.",
                    name));
        }
    }

    Path workingFolder() {
        return workingFolder;
    }

    /** It is filled in one pass, so a value that looks like a placeholder stays as it is. */
    String filled(String word) {
        return placeholders
                .matcher(word)
                .replaceAll(found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), "")));
    }

    List<String> words(Step step) {
        List<String> words = new ArrayList<>(step.command());
        words.replaceAll(this::filled);
        if (words.get(0).contains("/") || words.get(0).contains(File.separator)) {
            words.set(0, workingFolder.resolve(words.get(0)).toString()); // Windows would look in our own folder
        }
        return words;
    }
}
