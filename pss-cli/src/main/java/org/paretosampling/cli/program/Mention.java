package org.paretosampling.cli.program;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an output's name means where it stands before "=" or ":", judged by the text to its left. */
enum Mention {
    /** It names the output: it starts the line, or follows a separator or another pair. */
    OUTPUT,

    /** It is the end of a longer name, as in "total cost = 4". */
    OTHER,

    /** It may be either, as in "n = 3 bolts cost = 4". */
    UNCLEAR;

    private static final int CONTEXT = 120;

    private static final Pattern SEPARATOR =
            Pattern.compile("(?:[,;|({\\[}=\\t]|=>|(?<!:):|\\.\\.\\.|] |-> |\\d  ) *+$");

    /** The last pair before the name: its value, and perhaps one more word. The colons of a time of day make no pair. */
    private static final Pattern PAIR =
            Pattern.compile("(?<sign>=|(?<!\\d):|:(?!\\d))(?<space>\\s*+)(?<value>[^\\s=:]++)"
                    + "(?<![,;|])(?:(?<gap>\\s++)(?<word>[^\\s=:]++))??(?<end>\\s++(?:- ++)?)$");

    private static final Pattern WORD = Pattern.compile("(?i)(?!(?:nan|inf|infinity|true|false)$)\\p{L}[\\p{L}.-]*");
    private static final Pattern UNIT = Pattern.compile(
            "[fpnu\u00b5\u03bcmckMGT]?"
                    + "(?:[mgsAKNJWVFHT\u03a9]|Hz|Pa|Nm|Wh|[Oo]hms?|bar|rad)|deg|dB|rpm|psi|sec|.*[%\u00b0/^)\\]].*|\\p{L}{1,2}[23]");

    /** For the name that starts at this place in the line, and is followed by this sign. */
    static Mention at(String line, int start, char sign) {
        String before = line.substring(Math.max(0, start - CONTEXT), start);
        if (start == 0 || SEPARATOR.matcher(before).find()) {
            return OUTPUT;
        }
        Matcher pair = PAIR.matcher(before);
        return pair.find() ? after(pair, sign) : OTHER;
    }

    private static Mention after(Matcher pair, char sign) {
        String word = pair.group("word");
        boolean isTight = pair.group("sign").equals("=") && pair.group("space").isEmpty(); // as in "status=ok"
        boolean valueIsWord = WORD.matcher(pair.group("value")).matches() && !isTight;
        if (pair.group("end").length() > 1) {
            return OUTPUT;
        } else if (valueIsWord) {
            // "Result: total cost = 4" has a heading, but "status: ok cost: 4" may be two pairs.
            return word == null && pair.group("sign").charAt(0) == sign ? UNCLEAR : OTHER;
        } else if (word == null || UNIT.matcher(word).matches()) {
            return OUTPUT;
        }
        return pair.group("gap").length() > 1 ? OTHER : UNCLEAR;
    }
}
