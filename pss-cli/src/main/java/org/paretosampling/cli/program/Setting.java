package org.paretosampling.cli.program;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.formula.Formula;
import org.paretosampling.cli.formula.Symbols;
import org.paretosampling.cli.terminal.PathNames;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.check.Warnings;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * A key of a problem file, which knows its line and so can refuse its value by both.
 *
 * @param root the whole file, or one table in a list of tables
 * @param rootKey the key of that list; empty for the whole file
 * @param rootLine where that table begins; 0 for the whole file
 */
record Setting(Path file, TomlTable root, List<String> rootKey, int rootLine, List<String> key) {
    /** The keys that TOML takes for part of a table, unless they stand above the first one. */
    private static final List<String> FROM_THE_TOP = List.of("command", "timeout", "digits", "copy", "noisy");

    private static final String MISPLACED = "must stand above the first [table]";

    static Setting top(Path file, TomlTable parsed) {
        return new Setting(file, parsed, List.of(), 0, List.of());
    }

    Setting child(String name) {
        return new Setting(
                file,
                root,
                rootKey,
                rootLine,
                Stream.concat(key.stream(), Stream.of(name)).toList());
    }

    String name() {
        return key.get(key.size() - 1);
    }

    boolean isSet() {
        return key.isEmpty() || root.contains(key);
    }

    Object value() {
        check(isSet(), "is missing");
        return key.isEmpty() ? root : Objects.requireNonNull(root.get(key));
    }

    /** The settings in this table, in the file's order. */
    List<Setting> children(String example) {
        check(value() instanceof TomlTable, "must be a table, such as " + example);
        return ((TomlTable) value()).keySet().stream().map(this::child).toList();
    }

    /** Refuses any key in this table but these. */
    void allowOnly(String example, String... names) {
        for (Setting child : children(example)) {
            child.check(
                    List.of(names).contains(child.name()),
                    FROM_THE_TOP.contains(child.name())
                            ? MISPLACED
                            : "is an " + Names.unknown("key", child.name(), List.of(names)));
        }
    }

    /** In a table of the user's own names, refuses a key that was meant for the top of the file. */
    void checkNotFromTheTop() {
        check(!FROM_THE_TOP.contains(name()) || isTable() || value() instanceof String, MISPLACED);
    }

    boolean isTable() {
        return value() instanceof TomlTable;
    }

    /** The tables of a list such as [[steps]]. */
    List<Setting> tables() {
        check(
                value() instanceof TomlArray array
                        && !array.isEmpty()
                        && array.toList().stream().allMatch(TomlTable.class::isInstance),
                "must be a list of tables; write [[" + name() + "]] with double brackets above each");
        TomlArray array = (TomlArray) value();
        return IntStream.range(0, array.size())
                .mapToObj(k -> new Setting(
                        file, array.getTable(k), key, array.inputPositionOf(k).line(), List.of()))
                .toList();
    }

    String text(String example) {
        check(value() instanceof String, "must be a text in quotes, such as " + example);
        return (String) value();
    }

    /** A list of texts, or one alone. None if it is not set. */
    List<String> texts(String example) {
        List<Object> texts =
                !isSet() ? List.of() : value() instanceof TomlArray array ? array.toList() : List.of(value());
        check(texts.stream().allMatch(String.class::isInstance), "must hold texts in quotes, such as " + example);
        return texts.stream().map(Object::toString).toList();
    }

    List<Pattern> patterns() {
        return texts("['Convergence failed']").stream().map(this::pattern).toList();
    }

    Pattern pattern(String text) {
        check(!text.isBlank(), "has an empty pattern");
        check(
                !text.contains("\n") && !text.contains("\b"),
                "has a control character, but is matched against single lines; write patterns in single quotes");
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw new IllegalArgumentException(
                    about("has the wrong pattern '" + text + "': " + e.getDescription()
                            + "; put a backslash before a sign such as * or ( that stands for itself"),
                    e);
        }
    }

    /** {@code scope} says in words what the symbols are. */
    Formula formula(Symbols symbols, String scope) {
        String text = text("\"a / b\"");
        return Checks.naming(about("must be a formula of " + scope), () -> new Formula(text, symbols));
    }

    /** The file of this name, seen from the problem file's folder. */
    Path existingFile(String name) {
        Path path = file.toAbsolutePath().resolveSibling(path(name));
        check(!Files.isDirectory(path), "names the folder " + path + ", and must name a file");
        check(
                Files.isRegularFile(path) && Files.isReadable(path),
                "names " + name + ", but there is no such file to read: " + path);
        return path;
    }

    /** The name in its plainest form, if it stays inside a call's folder on every system. */
    String insideTheFolder(String name) {
        List<String> parts = Stream.of(name.split("[/\\\\]"))
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        check(
                !parts.isEmpty() && !parts.contains("..") && !name.matches("(?s)([/\\\\]|[A-Za-z]:).*"),
                "must name a file inside the call's folder, with no '..' and no leading slash, but names '" + name
                        + "'");
        path(name);
        return String.join("/", parts);
    }

    private Path path(String name) {
        return Checks.naming(about("has a name that cannot be used"), () -> PathNames.of(name));
    }

    double number() {
        check(
                value() instanceof Number number && Double.isFinite(number.doubleValue()),
                "must be a finite number without quotes, but is " + shown());
        return ((Number) value()).doubleValue();
    }

    boolean flag() {
        check(!isSet() || value() instanceof Boolean, "must be true or false, without quotes");
        return isSet() && value().equals(true);
    }

    List<Object> list(String example) {
        check(
                value() instanceof TomlArray array && !array.isEmpty(),
                "must be a list that is not empty, such as " + example);
        return ((TomlArray) value()).toList();
    }

    String shown() {
        return value() instanceof TomlTable ? "a table" : value() instanceof TomlArray ? "a list" : "'" + value() + "'";
    }

    /** Refuses an integer in this setting that would reach the program as another one. */
    void checkExact(Number number) {
        check(
                !(number instanceof Long)
                        || PlainNumber.text(number.doubleValue()).equals(number.toString()),
                "holds " + number + ", which has too many digits to be kept exactly; give it as a choice in quotes");
    }

    void check(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(about(complaint));
        }
    }

    void warn(String complaint) {
        Warnings.warn(about(complaint));
    }

    private String about(String complaint) {
        return file + line() + ": "
                + Stream.concat(rootKey.stream(), key.stream()).collect(Collectors.joining(".")) + " " + complaint;
    }

    /** Of this key, or else of the table that lacks it. */
    private String line() {
        for (int length = key.size(); length > 0; length--) {
            TomlPosition position = root.inputPositionOf(key.subList(0, length));
            if (position != null) {
                return ", line " + position.line();
            }
        }
        return rootLine > 0 ? ", line " + rootLine : "";
    }
}
