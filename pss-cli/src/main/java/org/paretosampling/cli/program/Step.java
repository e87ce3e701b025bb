package org.paretosampling.cli.program;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.paretosampling.cli.formula.Template;

/**
 * One process of a call.
 *
 * @param command its words, with placeholders
 * @param stdin in place of the JSON object
 * @param failOn a line that matches one of these fails the call
 * @param required each of these must match some line
 */
record Step(
        List<String> command,
        Optional<Template> stdin,
        Map<String, String> environment,
        Set<Integer> exitCodes,
        List<Pattern> failOn,
        List<Pattern> required) {

    static Step of(List<String> command) {
        return new Step(command, Optional.empty(), Map.of(), Set.of(0), List.of(), List.of());
    }
}
