package org.paretosampling.examples.core;

import org.paretosampling.core.Apss;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Odds;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.Point;
import org.paretosampling.core.Pss;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;

/** The engine with no framework. */
public final class AskAndTell {
    private AskAndTell() {}

    public static void main(String[] arguments) {

        SearchSpace box = SearchSpace.box(2, -5, 5);
        Point best = Pss.builder(box).budget(3000).seed(1).build().minimize(x -> x[0] * x[0] + Math.abs(x[1] - 1));
        System.out.println(best);

        SearchSpace space = SearchSpace.of(Variable.real(0.1, 2), Variable.integer(1, 20), Variable.oneOf(8, 10, 12))
                .withConstraints(1);
        Optimizer search = Apss.builder(space).budget(2000).seed(1).build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                batch.set(k, new double[] {x[0] * x[1] + x[2]}, 90 - x[0] * x[1] * x[2]); // holds at 0 or less
            }
            search.tell(batch);
        }
        System.out.println(search.best());

        // The basin spans 6% of each of two variables. What population hits it at once, nine times in ten?
        int population = Odds.of(0.06, 0.06).populationFor(0.9);
        System.out.println(population);
    }
}
