package org.paretosampling.cli.formula;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.core.internal.check.Checks;

/** A file in which each {{ formula }} becomes its value. All other bytes are kept, whatever their encoding. */
public final class Template {
    private static final int MOST_FORMULAS = 100_000;

    /** A line end, or a formula. Of three opening braces, the first is the file's own, as SPICE may need it. */
    private static final Pattern MARKS = Pattern.compile("\\r\\n?|\\n|\\{\\{(?!\\{)(?:([^\\r\\n]*?)}})?");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"|'[^']*'");
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private interface Filling {
        String text(double[] values, DoubleFunction<String> format);
    }

    /** The bytes that a filling replaces. */
    private record Gap(int from, int to, Filling filling) {}

    /** A formula has no value for a design. */
    public static final class NoValue extends RuntimeException {
        private static final long serialVersionUID = 1;

        NoValue(String message) {
            super(message);
        }
    }

    private final byte[] bytes;
    private final Charset charset;
    private final List<Gap> gaps = new ArrayList<>();

    /** Refuses a wrong formula by the file's name and its line. */
    public Template(String name, byte[] bytes, Symbols symbols) {
        this.bytes = bytes;
        String single = new String(bytes, ISO_8859_1);
        require(!single.contains("{\0\0\0{"), "%s is in UTF-32; save it as UTF-8", name);
        this.charset = charsetOf(bytes, single);
        int width = "{".getBytes(charset).length;
        String units = width == 1
                ? single
                : ByteBuffer.wrap(bytes)
                        .order(charset.equals(UTF_16LE) ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                        .asCharBuffer()
                        .toString();
        int line = 1;
        for (Matcher mark = MARKS.matcher(units); mark.find(); ) {
            if (units.charAt(mark.start()) != '{') {
                line++;
                continue;
            }
            String place = name + ", line " + line;
            require(mark.start(1) >= 0, "%s: {{ has no }} on its line; to keep the braces, write {{ \"{{\" }}", place);
            require(gaps.size() < MOST_FORMULAS, "%s may hold at most %,d formulas", name, MOST_FORMULAS);
            String text = new String(
                            bytes, width * mark.start(1), width * mark.group(1).length(), charset)
                    .replace('\u00a0', ' ')
                    .strip();
            String subject = place + ": {{ " + StringUtils.abbreviate(text, 100) + " }}";
            Filling filling = Checks.naming(subject + " is wrong", () -> filling(text, symbols, subject));
            gaps.add(new Gap(width * mark.start(), width * mark.end(), filling));
        }
    }

    /** It decides only how names and choices are spelled. */
    private static Charset charsetOf(byte[] bytes, String single) {
        int braces = single.indexOf("{\0{\0");
        if (single.startsWith("\u00ff\u00fe") || single.startsWith("\u00fe\u00ff")) {
            return single.charAt(0) == '\u00ff' ? UTF_16LE : UTF_16BE;
        } else if (braces >= 0) {
            return braces % 2 == 0 ? UTF_16LE : UTF_16BE;
        }
        return Arrays.equals(new String(bytes, UTF_8).getBytes(UTF_8), bytes) ? UTF_8 : WESTERN;
    }

    private Filling filling(String text, Symbols symbols, String subject) {
        List<String> choices = symbols.choices().get(text);
        if (choices != null) {
            int index = symbols.names().indexOf(text);
            choices.forEach(choice -> require(
                    charset.newEncoder().canEncode(choice),
                    "the file's encoding cannot hold the choice '%s'; save it as UTF-8",
                    choice));
            return (values, format) -> choices.get((int) values[index]);
        } else if (QUOTED.matcher(text).matches()) {
            return (values, format) -> text.substring(1, text.length() - 1);
        }
        Formula formula = new Formula(text, symbols);
        return (values, format) -> {
            double value = formula.at(j -> values[j]);
            if (!Double.isFinite(value)) {
                throw new NoValue(subject + " gives no number");
            }
            return format.apply(value);
        };
    }

    public boolean hasFormulas() {
        return !gaps.isEmpty();
    }

    /**
     * The file for these values of the names, with numbers written by the format.
     *
     * @throws NoValue if a formula has none
     */
    public byte[] filled(double[] values, DoubleFunction<String> format) {
        ByteArrayOutputStream filled = new ByteArrayOutputStream(bytes.length);
        int from = 0;
        for (Gap gap : gaps) {
            filled.write(bytes, from, gap.from() - from);
            filled.writeBytes(gap.filling().text(values, format).getBytes(charset));
            from = gap.to();
        }
        filled.write(bytes, from, bytes.length - from);
        return filled.toByteArray();
    }

    public long checksum() {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return crc.getValue();
    }
}
