package org.paretosampling.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Writes CSV that no spreadsheet takes for formulas, and reads it however a spreadsheet has saved it. */
public final class Csv {
    /** What spreadsheets put between cells. */
    static final String DELIMITERS = ",;\t";

    private static final Pattern FORMULA = Pattern.compile("'*+(\\s*+[=+\\-@]|[\t\r])");
    private static final Pattern SPECIAL = Pattern.compile("[,;\"\t\r\n]");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** A record, with the line on which it begins. */
    record Line(int number, List<String> cells) {}

    private Csv() {}

    /** Text as one cell. */
    public static String cell(String text) {
        return quoted(inert(text));
    }

    /** Puts an apostrophe before a formula, and before text that could be taken for a formula with that apostrophe. */
    static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** A cell that reads back as exactly this text. */
    static String quoted(String text) {
        return SPECIAL.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }

    /** Whether the cell holds this text. A spreadsheet may have dropped the apostrophe that {@link #cell} adds. */
    static boolean holds(String cell, String text) {
        String wanted = plain(text);
        return plain(cell).equals(wanted) || plain(cell).equals(plain("'" + text));
    }

    private static String plain(String text) {
        return Normalizer.normalize(
                text.replace('\u00a0', ' ').replace("\uFEFF", "").strip(), Normalizer.Form.NFC);
    }

    /** Decodes UTF-8, or UTF-16 with a byte-order mark. What is neither becomes U+FFFD. */
    public static String decodeUnicode(byte[] bytes) {
        return withoutMark(new String(bytes, isUtf16(bytes) ? StandardCharsets.UTF_16 : UTF_8));
    }

    /**
     * The same, but each byte that is not UTF-8 is read in the western code page of Windows, so that it spoils nothing
     * around it. That guess is safe where every name is known in advance.
     */
    static String decode(byte[] bytes) {
        if (isUtf16(bytes)) {
            return decodeUnicode(bytes);
        }
        CharsetDecoder strict = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (strict.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        return withoutMark(out.flip().toString());
    }

    private static boolean isUtf16(byte[] bytes) {
        return bytes.length > 1 && (bytes[0] ^ bytes[1]) == 1 && (bytes[0] | 1) == -1;
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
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
