package org.paretosampling.cli.program;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.check.Warnings;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A key of a problem file, which knows its line and so can refuse its value by both. */
record Setting(Path file, TomlTable root, List<String> key) {
    Setting child(String name) {
        return new Setting(
                file, root, Stream.concat(key.stream(), Stream.of(name)).toList());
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
            boolean belongsOnTop = List.of("command", "timeout").contains(child.name());
            child.check(
                    List.of(names).contains(child.name()),
                    belongsOnTop
                            ? "must stand above the first [table]"
                            : "is an " + Names.unknown("key", child.name(), List.of(names)));
        }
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
        return file + line() + ": " + String.join(".", key) + " " + complaint;
    }

    /** Of this key, or else of the table that lacks it. */
    private String line() {
        for (int length = key.size(); length > 0; length--) {
            TomlPosition position = root.inputPositionOf(key.subList(0, length));
            if (position != null) {
                return ", line " + position.line();
            }
        }
        return "";
    }
}
