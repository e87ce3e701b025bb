package org.paretosampling.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Writes CSV that no spreadsheet takes for formulas, and reads it however a spreadsheet has saved it. */
public final class Csv {
    /** A record, with the line on which it begins. */
    record Line(int number, List<String> cells) {}

    private Csv() {}

    /** Text as one cell. */
    public static String cell(String text) {
        String inert = text.matches("(?s)\\s*[=+\\-@].*|[\t\r].*") ? "'" + text : text;
        return inert.matches("(?s).*[,;\"\t\r\n].*") ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }

    /** Whether the cell holds this text. A spreadsheet may have dropped the apostrophe that {@link #cell} adds. */
    static boolean holds(String cell, String text) {
        String wanted = plain(text);
        return plain(cell).equals(wanted) || plain(cell).equals(plain("'" + text));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.replace('\u00a0', ' ').strip(), Normalizer.Form.NFC);
    }

    /** Decodes UTF-8, or UTF-16 with a byte-order mark. What is neither becomes U+FFFD. */
    public static String decodeUnicode(byte[] bytes) {
        boolean marked = bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
        return new String(bytes, marked ? StandardCharsets.UTF_16 : UTF_8).replaceFirst("^\\uFEFF", "");
    }

    /** Also decodes the western code page of Windows. That guess is safe where every name is known in advance. */
    static String decode(byte[] bytes) {
        String text = decodeUnicode(bytes);
        boolean garbled =
                text.replaceFirst("\\uFFFD\\x00*$", "").indexOf('\uFFFD') >= 0; // the last character may be torn
        return garbled && text.equals(new String(bytes, UTF_8))
                ? new String(bytes, Charset.forName("windows-1252"))
                : text;
    }

    /** The records that are not blank. */
    static List<Line> split(String text, char delimiter) {
        List<Line> lines = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        String all = text.replace("\r\n", "\n").replace('\r', '\n') + "\n";
        boolean quoted = false;
        int first = 1;
        int line = 1;
        for (int i = 0; i < all.length(); i++) {
            char c = all.charAt(i);
            line += c == '\n' ? 1 : 0;
            if (c == '"' && quoted && all.charAt(i + 1) == '"') {
                cell.append(all.charAt(i++));
            } else if (c == '"' && (quoted || cell.toString().isBlank())) {
                quoted = !quoted;
            } else if (i < all.length() - 1 && (quoted || (c != delimiter && c != '\n'))) {
                cell.append(c);
            } else {
                cells.add(cell.toString());
                cell.setLength(0);
                if (c == '\n') {
                    lines.add(new Line(first, List.copyOf(cells)));
                    cells.clear();
                    first = line;
                }
            }
        }
        lines.removeIf(each -> each.cells().stream().allMatch(String::isBlank));
        return lines;
    }
}
