package org.paretosampling.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;

/**
 * The paper's problems by name, in any letter case: {@code Schwefel_30}, {@code Schwefel_30_shift7} (shifted by seed
 * 7), {@code CEC2017_F21_10}, {@code CantileverBeam}, {@code GearTrain}, {@code GearTrain_continuous},
 * {@code ThreeBarTruss} and {@code ConcreteBeam}. A standard function without a dimension has the one that the paper
 * mostly uses.
 */
public final class Problems {
    /** The system property that says where the CEC 2017 data is: the organisers' zip, or a folder from it. */
    public static final String CEC_DATA_PROPERTY = "pss.cec2017.data";

    private static final Pattern STANDARD =
            Pattern.compile("([a-z0-9]+)(?:_(-?\\d{1,9}))?(?:_shift(\\d{1,18}))?", Pattern.CASE_INSENSITIVE);
    private static final Pattern CEC = Pattern.compile("CEC2017_F(\\d{1,9})_(\\d{1,9})", Pattern.CASE_INSENSITIVE);

    private Problems() {}

    /**
     * The problem of this name.
     *
     * @throws IllegalArgumentException for an unknown name, a dimension that is not allowed, or bad CEC data */
    public static TestProblem named(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(Names.unknown("problem", name, names())));
    }

    /** Like {@link #named}, but empty if the name is none of ours. */
    public static Optional<TestProblem> find(String name) {
        Matcher cec = CEC.matcher(name);
        if (cec.matches()) {
            return Optional.of(composition(Integer.parseInt(cec.group(1)), Integer.parseInt(cec.group(2))));
        }
        Matcher parts = STANDARD.matcher(name);
        Optional<TestProblem> design = Engineering.ALL.stream()
                .filter(problem -> problem.name().equalsIgnoreCase(name))
                .findFirst();
        if (design.isPresent() || !parts.matches()) {
            return design;
        }
        return Arrays.stream(StandardFunction.values())
                .filter(function -> function.toString().equalsIgnoreCase(parts.group(1)))
                .findFirst()
                .map(function -> {
                    int n = parts.group(2) == null ? function.usualDimension : Integer.parseInt(parts.group(2));
                    return parts.group(3) == null
                            ? function.plain(n)
                            : function.shifted(n, Long.parseLong(parts.group(3)));
                });
    }

    /** One name for each problem. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        Arrays.stream(StandardFunction.values())
                .forEach(function -> names.add(function + "_" + function.usualDimension));
        IntStream.rangeClosed(CecComposition.FIRST, CecComposition.LAST)
                .forEach(f -> names.add("CEC2017_F" + f + "_10"));
        Engineering.ALL.forEach(problem -> names.add(problem.name()));
        return List.copyOf(names);
    }

    private static TestProblem composition(int number, int n) {
        CecComposition.check(number, n);
        String location = System.getProperty(CEC_DATA_PROPERTY, "");
        Checks.require(
                !location.isBlank(),
                "CEC2017_F%d needs the organisers' data, which is not shipped. %s",
                number,
                CecData.ADVICE);
        return CecComposition.problem(number, n, new CecData(Path.of(location)));
    }
}
