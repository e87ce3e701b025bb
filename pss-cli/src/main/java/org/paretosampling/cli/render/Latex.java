package org.paretosampling.cli.render;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Text for LaTeX, in ASCII and the fonts of a plain article, so that every engine prints it without a package. */
final class Latex {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.\\\\-])(-?[\\d.]+)e([-+])0*(\\d+)(?![\\w.])");
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" "));

    /** The capitals from Alpha on. Most look like Latin ones, and so have no command. */
    private static final List<String> GREEK_CAPITALS = List.of(
            "A B \\Gamma \\Delta E Z H \\Theta I K \\Lambda M N \\Xi O \\Pi P \\Sigma \\Sigma T \\Upsilon \\Phi X \\Psi \\Omega"
                    .split(" "));

    /** Unicode's combining accents, and LaTeX's command for each. */
    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";

    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvdc";

    /** A character with the accents that follow it. */
    private static final Pattern LETTER = Pattern.compile("(?s).\\p{M}*");

    /** How much wider a power of ten is than its text, in points. */
    private static final double POWER_OF_TEN = 15;

    private Latex() {}

    /** Text prints as itself, and 1e-08 as a power of ten. A character that the fonts lack prints as its code point. */
    static String escape(String text) {
        String escaped = letters(text)
                .map(letter -> command(letter).orElseGet(() -> codePoints(letter)))
                .collect(Collectors.joining())
                .replaceAll("-(?=-)", "-{}");
        return NUMBER.matcher(escaped)
                .replaceAll(found -> Matcher.quoteReplacement("$" + found.group(1) + " \\times 10^{"
                        + found.group(2).replace("+", "") + found.group(3) + "}$"))
                .replaceAll("(?<=^| )-(?=\\d)", "\\$-\\$");
    }

    /** A little more than the width of the escaped text, in points of Computer Modern at size 10. */
    static double width(String text) {
        return letters(text)
                        .map(letter -> command(letter).isPresent()
                                ? Normalizer.normalize(letter, Normalizer.Form.NFD)
                                        .substring(0, 1)
                                : codePoints(letter))
                        .flatMapToInt(String::codePoints)
                        .mapToDouble(Latex::width)
                        .sum()
                + POWER_OF_TEN * NUMBER.matcher(text).results().count();
    }

    static Stream<String> letters(String text) {
        return LETTER.matcher(text).results().map(MatchResult::group);
    }

    private static double width(int c) {
        if (" \u00a0.,:;!'`|[]ijlf".indexOf(c) >= 0) {
            return 3.4;
        } else if ("()rstI".indexOf(c) >= 0) {
            return 4;
        } else if (Character.isDigit(c) || "/*acegoz".indexOf(c) >= 0) {
            return 5.1;
        } else if (c > '~' || c == 'M' || c == 'W') {
            return 10.3;
        }
        return Character.isLowerCase(c) && c != 'm' && c != 'w' ? 5.6 : c == 'm' || c == '%' ? 8.4 : 7.9;
    }

    private static String codePoints(String letter) {
        return Normalizer.normalize(letter, Normalizer.Form.NFC)
                .codePoints()
                .mapToObj(c -> String.format(Locale.ROOT, "(U+%04X)", c))
                .collect(Collectors.joining());
    }

    /** What prints the letter, if the fonts have it. */
    private static Optional<String> command(String letter) {
        int[] parts =
                Normalizer.normalize(letter, Normalizer.Form.NFD).codePoints().toArray();
        if (parts.length == 1) {
            return Optional.ofNullable(character(parts[0]));
        }
        int accent = ACCENTS.indexOf(parts[1]);
        return parts.length == 2 && accent >= 0 && Character.isLetter(parts[0])
                ? Optional.ofNullable(character(parts[0]))
                        .map(base -> "\\" + ACCENT_COMMANDS.charAt(accent) + "{" + base + "}")
                : Optional.empty();
    }

    private static @Nullable String character(int c) {
        if (c >= '\u03b1' && c <= '\u03c9') {
            return "$" + (c == '\u03bf' ? "" : "\\") + GREEK.get(c - '\u03b1') + "$";
        } else if (c >= '\u0391' && c <= '\u03a9') {
            return "$\\mathrm{" + GREEK_CAPITALS.get(c - '\u0391') + "}$";
        }
        return switch (c) {
            case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
            case '\\' -> "\\textbackslash{}";
            case '~' -> "\\textasciitilde{}";
            case '^' -> "\\textasciicircum{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            case '"' -> "\\texttt{\\char34}";
            case '[', '*', '`' -> "{" + (char) c + "}"; // or the line before would take it as its option
            case '\u00a0' -> "~";
            case '\u00b0' -> "$^\\circ$";
            case '\u00b1' -> "$\\pm$";
            case '\u00b2' -> "$^2$";
            case '\u00b3' -> "$^3$";
            case '\u00b5' -> "$\\mu$";
            case '\u00b7' -> "$\\cdot$";
            case '\u00c6' -> "\\AE{}";
            case '\u00d7' -> "$\\times$";
            case '\u00d8' -> "\\O{}";
            case '\u00df' -> "\\ss{}";
            case '\u00e6' -> "\\ae{}";
            case '\u00f8' -> "\\o{}";
            case '\u0131' -> "\\i{}";
            case '\u0141' -> "\\L{}";
            case '\u0142' -> "\\l{}";
            case '\u0152' -> "\\OE{}";
            case '\u0153' -> "\\oe{}";
            case '\u2013' -> "\\textendash{}";
            case '\u2014' -> "\\textemdash{}";
            case '\u2019' -> "'";
            case '\u2212' -> "$-$";
            case '\u2248' -> "$\\approx$";
            case '\u2264' -> "$\\le$";
            case '\u2265' -> "$\\ge$";
            default -> Character.isISOControl(c) ? " " : c <= '~' ? Character.toString(c) : null;
        };
    }
}
