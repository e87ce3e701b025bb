package org.paretosampling.cli.render;

import java.util.List;
import java.util.stream.Stream;

/** A table's cell of one or more lines. Plain text and CSV join the lines, and have no bold type. */
public record Cell(List<String> lines, boolean bold) {
    /** A record such as "3 / 1 / 0" counts as one word. */
    static Stream<String> words(String line) {
        return Stream.of(line.split("(?<!/) (?!/)"));
    }

    /** The pieces between which a long name reads well when it is broken. A number is one piece. */
    static Stream<String> pieces(String word) {
        return Stream.of(word.split("(?<=[:=,/_])|(?<=[-+.])(?!\\d)|(?<=\\p{Ll})(?=\\p{Lu})"));
    }

    @Override
    public String toString() {
        return String.join(" ", lines);
    }
}
