package org.paretosampling.cli.program;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;

/** Warns, once for each output of a run, if the word after its number changes. We cannot know units, so we never scale. */
final class Units {
    private record First(String unit, String line) {}

    private final Map<String, First> firsts = new ConcurrentHashMap<>();
    private final Set<String> warned = ConcurrentHashMap.newKeySet();
    private final Consumer<String> warnings;

    Units(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void see(String name, String unit, String line) {
        First first = firsts.computeIfAbsent(name, key -> new First(unit, line));
        if (!first.unit().equals(unit) && warned.add(name)) {
            warnings.accept("the word after the value of " + name + " has changed, from '"
                    + StringUtils.abbreviate(first.line(), 200) + "' to '" + StringUtils.abbreviate(line, 200)
                    + "'. The last number counts as it is printed, and is never scaled, so print " + name
                    + " in one unit, and nothing else under that name.");
        }
    }
}
