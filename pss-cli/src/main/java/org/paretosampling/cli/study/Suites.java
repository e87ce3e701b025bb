package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.problems.Problems;

/** Named groups of problems. */
public final class Suites {
    public static final List<String> NAMES =
            List.of("paper", "paper_shifted", "designs", "cec2017_10", "bbob_10", "zdt", "dtlz", "wfg", "uf");

    /** The largest size in COCO's own suites. */
    private static final int MOST_BBOB_VARIABLES = 640;

    private Suites() {}

    /** The problems of a suite, or else the name alone. */
    public static List<String> expand(String name, Framework framework) {
        String suite = name.toLowerCase(Locale.ROOT);
        boolean moea = framework == Framework.MOEA;
        if (suite.matches("cec2017_\\d+")) {
            String n = suite.substring(suite.indexOf('_'));
            return numbered("CEC2017_F", 21, n.equals("_2") ? 28 : 30, n).toList();
        }
        if (suite.matches("bbob_\\d{1,9}")) {
            int n = Integer.parseInt(suite.substring("bbob_".length()));
            Checks.range("the n of bbob_n", n, 2, MOST_BBOB_VARIABLES);
            return Bbob.FUNCTIONS.stream()
                    .map(function -> Bbob.name(function, 1, n))
                    .toList();
        }
        Stream<String> functions = Problems.names().stream().takeWhile(each -> !each.startsWith("Rastrigin"));
        Stream<String> members = switch (suite) {
            case "paper" -> functions;
            case "paper_shifted" -> functions.map(each -> each + "_shift1");
            case "designs" -> Problems.names().stream().filter(each -> !each.contains("_"));
            case "zdt" -> numbered("ZDT", 1, 6, "").filter(each -> !each.equals("ZDT5")); // which is binary
            case "dtlz" -> numbered("DTLZ", 1, 7, moea ? "_3" : "");
            case "wfg" -> numbered("WFG", 1, 9, moea ? "_2" : "");
            case "uf" -> numbered("UF", 1, 10, "");
            default -> Stream.of(name);
        };
        return members.toList();
    }

    /** The refusal of a name that is neither a problem nor a suite. */
    static IllegalArgumentException unknown(String name, Collection<String> frameworksOwn) {
        List<String> known = new ArrayList<>(frameworksOwn);
        known.addAll(Problems.names());
        known.addAll(NAMES);
        return new IllegalArgumentException(Names.unknown("problem", name, known)
                + " 'pss list' shows the names; for a class of your own, give its full name and --classpath");
    }

    private static Stream<String> numbered(String family, int first, int last, String suffix) {
        return IntStream.rangeClosed(first, last).mapToObj(k -> family + k + suffix);
    }
}
