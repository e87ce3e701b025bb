package org.paretosampling.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A finished run of APSS on a simulation that gives the objectives and then the constraints. */
record Trial(Optimizer search, List<double[]> asked) {
    static Trial of(SearchSpace space, int budget, long seed, UnaryOperator<double[]> simulation) {
        return of(Apss.builder(space).budget(budget).seed(seed).build(), space, Long.MAX_VALUE, simulation);
    }

    static Trial of(Optimizer search, SearchSpace space, long generations, UnaryOperator<double[]> simulation) {
        List<double[]> asked = new ArrayList<>();
        int objectives = space.goals().size();
        for (long i = 0; i < generations && !search.isDone(); i++) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                asked.add(batch.variables(k).clone());
                double[] y = simulation.apply(batch.variables(k));
                batch.set(k, Arrays.copyOf(y, objectives), Arrays.copyOfRange(y, objectives, y.length));
            }
            search.tell(batch);
        }
        return new Trial(search, asked);
    }

    static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    static double squares(int count, IntToDoubleFunction term) {
        return sum(count, i -> Math.pow(term.applyAsDouble(i), 2));
    }

    /** Infinite if nothing is feasible. */
    double best() {
        return search.best().isFeasible() ? search.best().objective() : Double.POSITIVE_INFINITY;
    }

    long repeats() {
        return asked.size() - asked.stream().map(Arrays::toString).distinct().count();
    }

    /** The share of the hypervolume for two squared distances from points that are the root of {@code nadir} apart. */
    double share(double nadir) {
        double volume = 0;
        double above = nadir;
        for (Point point : search.result().stream()
                .sorted(Comparator.comparingDouble(Point::objective))
                .toList()) {
            double[] y = point.objectives();
            if (point.isFeasible() && y[0] < nadir && y[1] < above) {
                volume += (nadir - y[0]) * (above - y[1]);
                above = y[1];
            }
        }
        return volume / (nadir * nadir * 5 / 6);
    }
}
