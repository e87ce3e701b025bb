package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.AbstractSearchBuilder;
import org.paretosampling.jmetal.ExecutorEvaluator;
import org.paretosampling.jmetal.HybridBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;

class JMetalJournalTest extends JournalTest {
    /** Keeps its violation in an attribute, so that rows need their notes. */
    private final class Simulation extends AbstractDoubleProblem {
        private static final long serialVersionUID = 1;

        Simulation() {
            name(problemName);
            numberOfObjectives(1);
            variableBounds(Collections.nCopies(3, -5.0), Collections.nCopies(3, 5.0));
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            double[] x =
                    solution.variables().stream().mapToDouble(value -> value).toArray();
            solution.objectives()[0] = cost(x);
            ConstraintHandling.overallConstraintViolationDegree(solution, Math.min(0, 1 - x[0] - x[1]));
            ConstraintHandling.numberOfViolatedConstraints(solution, x[0] + x[1] > 1 ? 1 : 0);
            return solution;
        }
    }

    @Override
    String run(String name, int workers, int budget, Duration timeout) {
        HybridBuilder<DoubleSolution> hybrid = new HybridBuilder<>(new Simulation());
        List.of(name.split("\\+")).forEach(hybrid::addStage);
        AbstractSearchBuilder<DoubleSolution, ?> builder =
                name.equals("APSS") ? new APSSBuilder<>(new Simulation()) : hybrid;
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        if (workers > 1) {
            builder.setSolutionListEvaluator(
                    name.equals("APSS")
                            ? new MultiThreadedSolutionListEvaluator<>(workers)
                            : new ExecutorEvaluator<>(pool));
        }
        if (timeout != null) {
            builder.setEvaluationTimeout(timeout);
        }
        try {
            var algorithm = builder.setJournal(journal())
                    .setTolerateFailures(tolerant)
                    .setMaxEvaluations(budget)
                    .build();
            algorithm.run();
            assertThat(algorithm.numberOfEvaluations()).isEqualTo(budget);
            DoubleSolution best = algorithm.result().get(0);
            return algorithm.numberOfFailures() + " failed, " + best.variables() + best.objectives()[0]
                    + ConstraintHandling.isFeasible(best);
        } finally {
            pool.shutdown();
        }
    }
}
