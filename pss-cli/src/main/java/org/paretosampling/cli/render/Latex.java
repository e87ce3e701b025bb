package org.paretosampling.cli.render;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text for LaTeX. */
final class Latex {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.\\\\-])(-?[\\d.]+)e([-+])0*(\\d+)(?![\\w.])");
    private static final List<String> GREEK = List.of(
            "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon phi chi psi omega"
                    .split(" "));

    /** How much wider a power of ten is than its text, in points. */
    private static final double POWER_OF_TEN = 15;

    private Latex() {}

    /** Any text prints as itself, and a number such as 1e-08 as a power of ten. */
    static String escape(String text) {
        String escaped = text.codePoints()
                .mapToObj(Latex::character)
                .collect(Collectors.joining())
                .replaceAll("-(?=-)", "-{}");
        return NUMBER.matcher(escaped)
                .replaceAll(found -> Matcher.quoteReplacement("$" + found.group(1) + " \\times 10^{"
                        + found.group(2).replace("+", "") + found.group(3) + "}$"))
                .replaceAll("(?<=^| )-(?=\\d)", "\\$-\\$");
    }

    /** A little more than the width of the escaped text, in points of Computer Modern at size 10. */
    static double width(String text) {
        return text.codePoints().mapToDouble(Latex::width).sum()
                + POWER_OF_TEN * NUMBER.matcher(text).results().count();
    }

    private static double width(int c) {
        if (" .,:;!'`|[]ijlf".indexOf(c) >= 0) {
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

    private static String character(int c) {
        if (c >= '\u03b1' && c <= '\u03c9') {
            return "$" + (c == '\u03bf' ? "" : "\\") + GREEK.get(c - '\u03b1') + "$";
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
            default -> Character.isISOControl(c) ? " " : Character.toString(c);
        };
    }
}
