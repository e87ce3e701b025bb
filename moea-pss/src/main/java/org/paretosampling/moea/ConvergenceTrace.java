package org.paretosampling.moea;

import java.util.ArrayList;
import java.util.List;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.Solution;
import org.moeaframework.util.format.Column;
import org.moeaframework.util.format.Formattable;
import org.moeaframework.util.format.TabularData;

/**
 * An extension that records how the best value of any algorithm falls on one objective. It needs no reference set,
 * and has an entry for each step that improved and for the latest step.
 */
public final class ConvergenceTrace implements Extension, Formattable<ConvergenceTrace.Entry> {
    /** The best feasible value after so many evaluations, as {@link BestValue#raw} gives it. */
    public record Entry(int evaluations, double bestValue) {}

    private final List<Entry> entries = new ArrayList<>();
    private double bestCost = Double.POSITIVE_INFINITY;
    private double bestValue = Double.POSITIVE_INFINITY;
    private boolean lastImproved = true;

    @Override
    public void onRegister(Algorithm algorithm) {
        Solution sample = algorithm.getProblem().newSolution();
        BestValue.requireOneObjective(sample);
        bestValue = BestValue.value(sample);
    }

    @Override
    public void onStep(Algorithm algorithm) {
        double before = bestCost;
        for (Solution solution : algorithm.getResult()) {
            if (BestValue.cost(solution) < bestCost || bestCost == Double.POSITIVE_INFINITY) {
                bestCost = BestValue.cost(solution);
                bestValue = BestValue.value(solution);
            }
        }
        if (!lastImproved) {
            entries.remove(entries.size() - 1);
        }
        lastImproved = bestCost < before || entries.isEmpty();
        entries.add(new Entry(algorithm.getNumberOfEvaluations(), bestValue));
    }

    public List<Entry> getEntries() {
        return List.copyOf(entries);
    }

    @Override
    public TabularData<Entry> asTabularData() {
        TabularData<Entry> table = new TabularData<>(getEntries());
        table.addColumn(new Column<>("Evaluations", Entry::evaluations));
        table.addColumn(new Column<>("Best value", Entry::bestValue));
        return table;
    }
}
