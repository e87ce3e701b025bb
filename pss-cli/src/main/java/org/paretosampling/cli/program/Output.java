package org.paretosampling.cli.program;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.paretosampling.cli.formula.Formula;

/** Where the value of an output comes from. */
sealed interface Output {
    String name();

    /** The file in the call's folder that holds it; empty for standard output. */
    default Optional<String> file() {
        return Optional.empty();
    }

    /** In words that stay the same, as a run's folder keeps them. Empty for the usual way. */
    String describe();

    /** As name = value, or in a JSON object. */
    record Printed(String name, Optional<String> file) implements Output {
        @Override
        public String describe() {
            return file.map(path -> "in " + path).orElse("");
        }
    }

    /** The group of a pattern. */
    record Matched(String name, Optional<String> file, Pattern pattern, Take take) implements Output {
        @Override
        public String describe() {
            return take + " of '" + pattern + "'"
                    + file.map(path -> " in " + path).orElse("");
        }
    }

    /** A formula, whose names are the variables and then the outputs. */
    record Derived(String name, Formula formula) implements Output {
        @Override
        public String describe() {
            return formula.toString();
        }
    }

    /** Which of a pattern's matches count. */
    enum Take {
        LAST,
        FIRST,
        MIN,
        MAX,
        SUM;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
