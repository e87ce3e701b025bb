package org.paretosampling.cli.program;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;

/**
 * One printed value of an output.
 *
 * @param unit the word after the number, if any
 * @param flaw why the value cannot be read, in words that follow the output's name; empty if it can
 * @param text what was printed
 * @param line on which it stood
 */
record Reading(double value, String unit, String flaw, String text, String line) {
    /** A value and what follows it are judged by so many characters. */
    static final int LONGEST = 500;

    private static final String NUMBER = "(?<digits>[-+]?(?:\\d++\\.?\\d*+|\\.\\d++))"
            + "(?:[eEdD](?<exponent>[-+]?\\d++)|(?<=\\.\\d{1,40})(?<fortranExponent>[-+]\\d{3}))?";
    private static final String NOT_FINITE = "(?<special>(?i:[-+]?(?:nan(?:\\(\\w*\\))?|inf(?:inity)?)))";
    private static final String NO_EXPONENT = "(?![eEdDxX][-+]?\\d)";
    private static final String UNIT_START = NO_EXPONENT + "[\\p{L}%\u00b0\\[(]";
    private static final String UNIT = UNIT_START + "(?:[^\\s,;|=:]*+|[^\\s=:]*+$)";
    private static final String LAST_WORD = "\\s++" + UNIT_START + "\\S*+$";
    private static final String WORD = "[\\p{L}_][^\\s=:]*+";
    private static final String NEXT_PAIR =
            "\\s++(?:(?:-|[-=]>)\\s++|[(\\[])?(?:" + NO_EXPONENT + "(?:" + WORD + "\\s++){1,5})?" + WORD + "\\s*+[=:]";

    /** More digits after a separator may be the rest of the number, as in "1,5". */
    private static final String SEPARATOR =
            "\\s*+(?:[,;|](?!\\s*+[-+]?\\.?\\d)|[)\\]}](?!\\s*+[-+*/^=\\d])|\\{\\s*+[\"'])";

    private static final Pattern VALUE = Pattern.compile("(?:" + NUMBER + "|" + NOT_FINITE + ")(?:\\s++(?<unit>" + UNIT
            + "))?(?:$|" + SEPARATOR + "|" + NEXT_PAIR + "|" + LAST_WORD + ")");

    /** Reads the number at the start of the text, if what follows cannot be a part of it. */
    static Reading of(String printed) {
        String text = StringUtils.abbreviate(printed, LONGEST).strip();
        Matcher found = VALUE.matcher(text.replace('\u2212', '-'));
        if (found.lookingAt()) {
            return new Reading(number(found), Objects.requireNonNullElse(found.group("unit"), ""), "", text, "");
        } else if (text.matches("[-+]?[\\d.]*,\\d.*")) {
            return unreadable("has a decimal comma or a thousands mark, and needs a plain decimal point", text);
        }
        return unreadable(text.isEmpty() ? "is printed without a value" : "is no number", text);
    }

    static Reading unreadable(String flaw, String text) {
        return new Reading(Double.NaN, "", flaw, text, "");
    }

    static Reading ofACutLine(String text) {
        return unreadable("is no number that can be read, as its line is over 1 MB long", text);
    }

    static Reading computed(double value) {
        return new Reading(value, "", "", "", "");
    }

    /** Throws the failure of an output that is missing or cannot be read. */
    static void require(String name, Optional<Reading> found) {
        Reading reading = found.orElseThrow(() -> new Failure("missing output " + name, ""));
        if (!reading.isReadable()) {
            throw new Failure(
                    name + " " + reading.flaw,
                    reading.text.isEmpty() ? "" : "it is '" + StringUtils.abbreviate(reading.text, 60) + "'");
        }
    }

    Reading on(String printed) {
        return new Reading(value, unit, flaw, text, printed);
    }

    private static double number(Matcher found) {
        String special = found.group("special");
        if (special == null) {
            return Double.parseDouble(found.group("digits") + "e"
                    + ObjectUtils.firstNonNull(found.group("exponent"), found.group("fortranExponent"), "0"));
        }
        return StringUtils.containsIgnoreCase(special, "nan")
                ? Double.NaN
                : special.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    boolean isReadable() {
        return flaw.isEmpty();
    }
}
