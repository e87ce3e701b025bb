package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How much room a text takes in a browser, in pixels of Helvetica at size 13. */
final class Lettering {
    static final int SIZE = 13;

    /** The width of bold type over that of plain type. */
    static final double BOLD = 1.1;

    private Lettering() {}

    /** A little more than the true width. */
    static double width(String text) {
        return text.codePoints().mapToDouble(Lettering::width).sum();
    }

    private static double width(int c) {
        if (" \u00a0.,:;!'|/\\[]()-ijlftrI".indexOf(c) >= 0) {
            return 4.4;
        } else if (c >= 0x2000 || "mMW%@".indexOf(c) >= 0) {
            return 13.3;
        }
        return Character.isUpperCase(c) || c > '~' || c == 'w' || c == '&' ? 9.8 : 7.4;
    }

    /** The text in lines that fit the room. They end after a word or a piece of a name, if that is possible. */
    static List<String> wrapped(String text, double room) {
        List<String> lines = new ArrayList<>(List.of(""));
        Stream.of(text.split("(?<= )"))
                .flatMap(word -> width(word) <= room / 2 ? Stream.of(word) : Cell.pieces(word))
                .flatMap(piece -> width(piece) <= room
                        ? Stream.of(piece)
                        : piece.codePoints().mapToObj(Character::toString))
                .forEach(piece -> {
                    String last = lines.get(lines.size() - 1);
                    if (last.isEmpty() || width(last + piece) <= room) {
                        lines.set(lines.size() - 1, last + piece);
                    } else {
                        lines.add(piece);
                    }
                });
        return lines;
    }
}
