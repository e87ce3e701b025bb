package org.paretosampling.problems;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Lines of numbers, in any line ending, spacing or byte-order mark. Blank lines do not count. */
final class NumberFile {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v\\uFEFF\\x1A]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final int MOST_QUOTED = 30;

    private final String name;
    private final List<String> lines;

    /** A number and where it stands. */
    record Entry(double value, NumberFile file, int line) {
        IllegalArgumentException refuse(String reason) {
            return file.refuse(line, reason);
        }
    }

    NumberFile(String name, byte[] bytes) {
        this.name = name;
        this.lines = new String(bytes, charsetOf(bytes)).lines().toList();
    }

    /** Digits and spaces are ASCII, so zero bytes and marks tell the width and order of the characters. */
    private static Charset charsetOf(byte[] bytes) {
        byte[] start = Arrays.copyOf(bytes, 4);
        if (bytes.length >= 4 && start[0] == 0 && start[1] == 0) {
            return Charset.forName("UTF-32BE");
        } else if (bytes.length >= 4 && start[2] == 0 && start[3] == 0) {
            return Charset.forName("UTF-32LE");
        } else if (start[0] == 0 || start[0] == (byte) 0xFE) {
            return StandardCharsets.UTF_16BE;
        } else if (bytes.length >= 2 && (start[1] == 0 || start[0] == (byte) 0xFF)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    String name() {
        return name;
    }

    /** The first rows, each of which must have the given width. */
    private double[][] rows(int count, int width) {
        List<double[]> rows = new ArrayList<>();
        for (int line = 0; rows.size() < count; line++) {
            double[] row = numbers(line, count + " lines of numbers are needed, and it has " + rows.size());
            if (row.length > 0 && row.length != width) {
                throw refuse(line, "expected " + width + " numbers, but found " + row.length);
            } else if (row.length > 0) {
                rows.add(row);
            }
        }
        return rows.toArray(double[][]::new);
    }

    /** The first rows of a file that has just these or is whole. With a line lost or added, they would be others. */
    double[][] rows(int count, int width, int whole) {
        double[][] rows = rows(count, width);
        long found = lines.stream()
                .filter(line -> !line.isEmpty() && !SPACE.matcher(line).matches())
                .count();
        if (found != count && found != whole) {
            throw refuse(
                    lines.size() - 1, "the organisers' file has " + whole + " lines of numbers, and this one " + found);
        }
        return rows;
    }

    /** The first numbers, however they are spread over lines. */
    List<Entry> entries(int count) {
        List<Entry> entries = new ArrayList<>();
        for (int line = 0; entries.size() < count; line++) {
            for (double value : numbers(line, count + " numbers are needed, and it has " + entries.size())) {
                entries.add(new Entry(value, this, line));
            }
        }
        return entries.subList(0, count);
    }

    private double[] numbers(int line, String ifMissing) {
        if (line == lines.size()) {
            throw refuse(Math.max(0, line - 1), "the file ends here, but " + ifMissing);
        }
        return SPACE.splitAsStream(lines.get(line))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> parse(word, line))
                .toArray();
    }

    private double parse(String word, int line) {
        double value = NUMBER.matcher(word).matches() ? Double.parseDouble(word) : Double.NaN;
        if (!Double.isFinite(value)) {
            String shown =
                    word.substring(0, Math.min(MOST_QUOTED, word.length())).replaceAll("\\p{Cntrl}", "?");
            throw refuse(line, "'" + shown + "' is not a number such as -3.14e-01");
        }
        return value;
    }

    private IllegalArgumentException refuse(int line, String reason) {
        return new IllegalArgumentException(name + ", line " + (line + 1) + ": " + reason + ". " + CecData.ADVICE);
    }
}
