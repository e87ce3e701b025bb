package org.paretosampling.benchmarks.overhead;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.Apss;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/** APSS's own time on cheap functions, in which the surrogate has its full share of the work. */
final class SurrogateCost {
    private record Shape(String title, int objectives, boolean constrained, boolean integers) {}

    private static final List<Shape> SHAPES = List.of(
            new Shape("One objective", 1, false, false),
            new Shape("One objective, n/2 constraints", 1, true, false),
            new Shape("The same on integers", 1, true, true),
            new Shape("Two objectives", 2, false, false),
            new Shape("Five objectives, n/2 constraints", 5, true, false));

    private SurrogateCost() {}

    static void print() {
        System.out.println(
                "ms for an evaluation at 20 n, for n = 5 and 20; seconds that models add to 10,000 evaluations, for n = 5 and 20");
        SHAPES.forEach(shape -> seconds(shape, 5, 100, true)); // or the compiler's work would be timed
        for (Shape shape : SHAPES) {
            System.out.printf(
                    "%-34s %5.1f %5.1f   %4.1f %4.1f%n",
                    shape.title(),
                    1000 * seconds(shape, 5, 100, true) / 100,
                    1000 * seconds(shape, 20, 400, true) / 400,
                    seconds(shape, 5, 10_000, true) - seconds(shape, 5, 10_000, false),
                    seconds(shape, 20, 10_000, true) - seconds(shape, 20, 10_000, false));
        }
    }

    private static double seconds(Shape shape, int n, int budget, boolean models) {
        int constraints = shape.constrained() ? n / 2 : 0;
        SearchSpace space = SearchSpace.of(
                        Collections.nCopies(n, shape.integers() ? Variable.integer(-50, 50) : Variable.real(-50, 50)))
                .withGoals(
                        Collections.nCopies(shape.objectives(), Goal.MINIMIZE).toArray(Goal[]::new))
                .withConstraints(constraints);
        long start = System.nanoTime();
        Optimizer search =
                Apss.builder(space).models(models).budget(budget).seed(1).build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                batch.set(
                        k,
                        IntStream.range(0, shape.objectives())
                                .mapToDouble(i -> bowl(x, i))
                                .toArray(),
                        IntStream.range(0, constraints)
                                .mapToDouble(i -> x[2 * i] * x[2 * i] / 10 + x[2 * i + 1] - 10)
                                .toArray());
            }
            search.tell(batch);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Not a quadratic, which the models would learn at once. */
    private static double bowl(double[] x, int objective) {
        return IntStream.range(0, x.length)
                .mapToDouble(j ->
                        (j + 1) * Math.hypot(10, x[j] - (j == objective ? -20 : 10) + 0.3 * x[(j + 1) % x.length]))
                .sum();
    }
}
