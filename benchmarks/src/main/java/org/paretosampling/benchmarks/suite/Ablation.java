package org.paretosampling.benchmarks.suite;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.benchmarks.problem.Roughness;
import org.paretosampling.benchmarks.problem.Targets;
import org.paretosampling.benchmarks.run.Case;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.internal.ablation.Mechanism;

/** APSS with one mechanism switched off at a time. */
public final class Ablation {
    private Ablation() {}

    public static String tables(int first) {
        return Stream.of(
                        searchers(first),
                        surrogate(first),
                        descents(first),
                        sampling(first),
                        special(first),
                        discrete(first),
                        fronts(first))
                .map(Table::toString)
                .collect(Collectors.joining("\n"));
    }

    /** Each searcher for one objective, and the parts of the rule that shares the budget. */
    static Table searchers(int first) {
        return table(
                EnumSet.of(
                        Mechanism.SURROGATE,
                        Mechanism.DESCENTS,
                        Mechanism.REDRAWS,
                        Mechanism.REFINEMENT,
                        Mechanism.CATCHING_UP,
                        Mechanism.LONG_TERM,
                        Mechanism.RESTS),
                Stream.of(
                                Targets.bbob(10, 20, first),
                                Targets.bbob(10, 100, first),
                                Targets.bbob(10, 1000, first),
                                Targets.separable(10, first).withBudget(100))
                        .map(targets -> Case.of(targets, 1, first))
                        .toList(),
                Case.Solver::apss);
    }

    static Table surrogate(int first) {
        return table(
                EnumSet.of(Mechanism.WARP, Mechanism.RELEVANCE, Mechanism.LATTICE, Mechanism.ENDS),
                Stream.of("Four digits", "Stepped", "Twelve fronts, 10 n", "A steep bowl, 20 n"),
                on -> Stream.of(
                        AblationCases.rough(on, Roughness.FOUR_DIGITS, first),
                        AblationCases.rough(on, Roughness.STEPPED, first),
                        AblationCases.smallFronts(on, first),
                        AblationCases.steepBowl(on, first)));
    }

    /** The surrogate would mask these parts, and the others that have it switched off. */
    static Table descents(int first) {
        return table(
                EnumSet.range(Mechanism.CORRECTIONS, Mechanism.SELF_SCALING),
                SmallBudgets.forAblation(first),
                on -> Case.Solver.apss(withoutSurrogate(on)));
    }

    private static Set<Mechanism> withoutSurrogate(Set<Mechanism> on) {
        Set<Mechanism> rest = EnumSet.copyOf(on);
        rest.remove(Mechanism.SURROGATE);
        return rest;
    }

    static Table sampling(int first) {
        return table(
                EnumSet.range(Mechanism.WIDTHS, Mechanism.GROWING_POPULATION),
                Stream.of(
                                Targets.bbob(10, 300, first),
                                Targets.bbob(10, 1000, first),
                                new Targets(
                                        "Its f15 and f17, 5000 n",
                                        10,
                                        50_000,
                                        IntStream.range(0, 20)
                                                .mapToObj(k -> Targets.instance(k < 10 ? 15 : 17, first + k % 5, 10))
                                                .toList()))
                        .map(targets -> Case.of(targets, 1, first))
                        .toList(),
                Case.Solver::ranks);
    }

    static Table discrete(int first) {
        return table(
                EnumSet.of(Mechanism.NO_REPEATS, Mechanism.DISCRETE_FLOOR, Mechanism.NEIGHBOUR_STARTS),
                Stream.of("GearTrain, 10,000", "Half integer, n = 10, 300 n", "Mixed integers, 1000 n"),
                on -> Stream.of(
                        AblationCases.gearTrain(withoutSurrogate(on), first),
                        AblationCases.halfInteger(withoutSurrogate(on), first),
                        Discrete.allMixedIntegers(first).score(Case.Solver.apss(withoutSurrogate(on)))));
    }

    static Table fronts(int first) {
        return table(
                EnumSet.range(Mechanism.FRONT_REDRAW, Mechanism.FRONT_RELAXED),
                Stream.of("Standard", "Constrained", "Tanaka, Osyczka2", "WFG1", "Two tours"),
                on -> Stream.concat(
                        Stream.of(Fronts.STANDARD, Fronts.CONSTRAINED, List.of("Tanaka", "Osyczka2"), Fronts.BIASED)
                                .map(problems -> AblationCases.fronts(withoutSurrogate(on), problems, first)),
                        Stream.of(AblationCases.twoTours(on, first))));
    }

    /** The cases for which the refinement and the zoom are there. */
    static Table special(int first) {
        Case kinked = Case.of(
                new Targets(
                        "Schwefel 2.22, n = 30, 300 n",
                        30,
                        9000,
                        IntStream.range(first, first + 10)
                                .mapToObj(shift -> new Targets.Instance("Schwefel222_30_shift" + shift, 0))
                                .toList()),
                1,
                first);
        return table(
                EnumSet.of(Mechanism.REFINEMENT, Mechanism.ZOOM),
                Stream.of(kinked.title(), "A near start, 100 n", "Bounds of 1e12, 1000 n"),
                on -> Stream.of(
                        kinked.score(Case.Solver.apss(on)),
                        AblationCases.nearStart(on, first),
                        AblationCases.generousBounds(on, first)));
    }

    private static Table table(
            Set<Mechanism> tried, Stream<String> columns, Function<Set<Mechanism>, Stream<String>> scores) {
        Table table = new Table(Stream.concat(Stream.of("Without"), columns).toList());
        table.add(Stream.concat(Stream.of("nothing"), scores.apply(EnumSet.allOf(Mechanism.class)))
                .toArray());
        for (Mechanism off : tried) {
            String name = off.name().toLowerCase(Locale.ROOT).replace('_', ' ');
            table.add(Stream.concat(Stream.of(name), scores.apply(EnumSet.complementOf(EnumSet.of(off))))
                    .toArray());
        }
        return table;
    }

    private static Table table(Set<Mechanism> tried, List<Case> cases, Function<Set<Mechanism>, Case.Solver> solver) {
        return table(
                tried,
                cases.stream().map(Case::title),
                on -> cases.stream().map(column -> column.score(solver.apply(on))));
    }
}
