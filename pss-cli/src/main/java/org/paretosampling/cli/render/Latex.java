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
