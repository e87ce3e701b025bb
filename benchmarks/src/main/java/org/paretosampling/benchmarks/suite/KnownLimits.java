package org.paretosampling.benchmarks.suite;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.paretosampling.benchmarks.problem.RuledDesign;
import org.paretosampling.cli.render.Table;
import org.paretosampling.cli.terminal.Jobs;
import org.paretosampling.core.Apss;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Limit;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.OptimizerBuilder;

/** What APSS gains when limits are given as rules and not as constraints: medians of 7 seeds. */
public final class KnownLimits {
    private static final int SEEDS = 7;
    private static final int BUDGET = 1000;
    private static final double ERROR = 1e-6;

    /** The calls until the optimum was reached, or one more than the budget, and those of them that broke a limit. */
    private record Calls(int made, int wasted) {}

    private KnownLimits() {}

    public static Table table(int first) {
        Table table =
                new Table("Calls to the optimum", "As rules", "Of them, outside", "As constraints", "Of them, outside");
        for (RuledDesign design : RuledDesign.ALL) {
            List<Calls> ruled = Jobs.run(design.name(), SEEDS, k -> run(design, true, first + k));
            List<Calls> constrained = Jobs.run(design.name(), SEEDS, k -> run(design, false, first + k));
            table.add(
                    design.name(),
                    median(ruled, Calls::made),
                    median(ruled, Calls::wasted),
                    median(constrained, Calls::made),
                    median(constrained, Calls::wasted));
        }
        return table;
    }

    private static String median(List<Calls> runs, ToDoubleFunction<Calls> count) {
        int median = (int) runs.stream().mapToDouble(count).sorted().toArray()[SEEDS / 2];
        return median > BUDGET ? "over " + BUDGET : String.valueOf(median);
    }

    private static Calls run(RuledDesign design, boolean asRules, int seed) {
        List<RuledDesign.Known> constraints = asRules ? List.of() : design.rules();
        double target = design.optimum() + ERROR * Math.abs(design.optimum());
        OptimizerBuilder builder = Apss.builder(design.space()
                .withConstraints(
                        constraints.stream().map(RuledDesign.Known::limit).toArray(Limit[]::new)));
        for (int k = 0; asRules && k < design.rules().size(); k++) {
            builder.rule(
                    "rule " + k,
                    design.rules().get(k).function(),
                    design.rules().get(k).limit());
        }
        Optimizer search = builder.seed(seed).budget(BUDGET).target(target).build();
        int wasted = 0;
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                wasted += design.rules().stream().anyMatch(rule -> rule.isBrokenBy(x)) ? 1 : 0;
                batch.set(
                        k,
                        new double[] {design.cost().applyAsDouble(x)},
                        constraints.stream()
                                .mapToDouble(rule -> rule.function().applyAsDouble(x))
                                .toArray());
            }
            search.tell(batch);
        }
        boolean reached = search.best().isFeasible() && search.best().objective() <= target;
        return new Calls(reached ? (int) search.evaluations() : BUDGET + 1, wasted);
    }
}
