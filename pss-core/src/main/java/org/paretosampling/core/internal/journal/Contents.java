package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Checks;

/**
 * What a journal and the file beside it hold, seen from the present problem.
 *
 * @param about with the present problem's definition; empty if no row has been begun
 * @param changes in words, what has changed in the problem since the latest row was written
 */
record Contents(Sheet sheet, Optional<About> about, List<String> changes) {
    /** Refuses files that are damaged, or are from a different problem. */
    static Contents parse(byte[] table, byte[] aboutBytes, String aboutName, Translator problem) {
        // A power cut can leave zeros in place of the last bytes.
        String text = Csv.decode(table).replace("\0", "");
        if (text.isBlank()) {
            return empty(problem);
        }
        require(aboutBytes.length > 0, "there is no %s to say which problem it is from", aboutName);
        About stored = Checks.naming(aboutName, () -> About.parse(Csv.decode(aboutBytes)));
        if (text.strip().lines().count() == 1) {
            return empty(problem);
        }
        List<String> present = definitionOf(problem);
        List<String> gone = without(stored.problem(), present);
        List<String> added = without(present, stored.problem());
        List<String> essential = fixed(gone, problem);
        require(
                essential.isEmpty(),
                "it is from another problem, which has %s where this one has %s (if its values still hold, delete that from %s)",
                essential,
                fixed(added, problem),
                aboutName);
        List<String> changes = Stream.concat(gone.stream(), added.stream())
                .flatMap(line -> problem.adjustable(line).stream())
                .distinct()
                .toList();
        boolean changed = stored.changed() || !changes.isEmpty();
        About about = new About(stored.seed(), stored.inherited(), stored.unlisted(), changed, present);
        return new Contents(Sheet.read(text, problem, changed), Optional.of(about), changes);
    }

    static List<String> definitionOf(Translator problem) {
        return problem.definition().stream().map(About::line).toList();
    }

    private static Contents empty(Translator problem) {
        return new Contents(Sheet.empty(problem), Optional.empty(), List.of());
    }

    private static List<String> without(List<String> lines, List<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }

    private static List<String> fixed(List<String> lines, Translator problem) {
        return lines.stream().filter(line -> problem.adjustable(line).isEmpty()).toList();
    }
}
