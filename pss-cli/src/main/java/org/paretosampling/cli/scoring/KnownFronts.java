package org.paretosampling.cli.scoring;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.study.Bridge;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.ReferenceSets;
import org.paretosampling.cli.study.Subject;

/** The fronts of the frameworks' test problems. jMetal's jars hold none, so its problems borrow MOEA Framework's. */
final class KnownFronts {
    private KnownFronts() {}

    static ReferenceFront of(Framework framework, Subject.Facts problem) {
        Optional<String> name = framework == Framework.MOEA
                ? Optional.of(problem.name())
                : twinOf(problem.name(), problem.goals().size());
        if (name.isEmpty() || !problem.cheap()) {
            return new ReferenceFront("the problem's reference front", problem.reference(), List.of());
        }
        return new ReferenceFront(
                "MOEA Framework's reference front for " + name.get(),
                framework == Framework.MOEA ? problem.reference() : ReferenceSets.of(name.get()),
                ends(name.get().toLowerCase(Locale.ROOT), problem.goals().size()));
    }

    /** The problem of MOEA Framework that has the same front. Some others share a name, but not their definition. */
    static Optional<String> twinOf(String jmetalName, int objectives) {
        String name = jmetalName.replaceFirst("^org\\.uma\\.jmetal\\.problem\\..*\\.", "");
        if (name.matches("(?i)DTLZ[1-7](_2D)?|WFG[1-9]")) {
            return Optional.of(name.replaceFirst("_.*", "") + "_" + objectives);
        } else if (name.matches("(?i)LZ09F[1-9]")) {
            return Optional.of("LZ" + name.substring("LZ09F".length()));
        } else if (name.equalsIgnoreCase("Fonseca")) {
            return Optional.of("Fonseca2");
        }
        return Optional.of(name)
                .filter(same -> same.matches(
                        "(?i)ZDT[1-46]|UF([1-9]|10)|Binh2|Kursawe|Osyczka2|Schaffer|Srinivas|Tanaka|Viennet[2-4]"));
    }

    /** These sets were thinned so much that the true front's ends lie beyond a margin of 10%. */
    private static List<double[]> ends(String name, int objectives) {
        if (name.matches("dtlz[1-4](_\\d+)?")) {
            double size = name.startsWith("dtlz1") ? 0.5 : 1;
            return IntStream.range(0, objectives)
                    .mapToObj(axis -> IntStream.range(0, objectives)
                            .mapToDouble(i -> i == axis ? size : 0)
                            .toArray())
                    .toList();
        }
        double[][] designs = switch (name) {
            case "binh" -> new double[][] {{0, 0}, {5, 5}};
            case "binh2" -> new double[][] {{0, 0}, {5, 3}};
            case "laumanns" -> new double[][] {{0, 0}, {-2, 0}};
            case "osyczka2" -> new double[][] {{5, 1, 5, 0, 5, 0}, {1, 1, 1, 0, 1, 0}};
            case "poloni" -> new double[][] {{1, 2}, {-3, -1}};
            case "rendon" -> new double[][] {{0, 0}, {3, 3}};
            case "schaffer" -> new double[][] {{0}, {2}};
            case "viennet" -> new double[][] {{0, 1}, {0, -1}, {1, 0}};
            case "viennet2" -> new double[][] {{2, -1}, {2.5, 0.5}, {0.5, 0.25}};
            case "viennet3" -> new double[][] {{0, 0}};
            case "viennet4" -> new double[][] {{1.2, -0.8}};
            default -> new double[0][];
        };
        return Stream.of(designs)
                .map(design -> new Bridge(name).evaluated(design).getCanonicalObjectiveValues())
                .toList();
    }
}
