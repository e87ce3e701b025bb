package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.AbstractSearchAlgorithm;

class MoeaJournalTest extends JournalTest {
    /** Sets another limit in half of the box, so that rows need their notes. */
    private final class Simulation extends AbstractProblem {
        Simulation() {
            super(3, 1, 1);
        }

        @Override
        public String getName() {
            return problemName;
        }

        @Override
        public void evaluate(Solution solution) {
            double[] x = RealVariable.getReal(solution);
            solution.setObjectiveValue(0, cost(x));
            solution.setConstraint(
                    0, (x[2] > 0 ? LessThanOrEqual.to(1) : LessThanOrEqual.to(0.5)).withValue(x[0] + x[1]));
        }

        @Override
        public Solution newSolution() {
            Solution solution = new Solution(3, 1, 1);
            IntStream.range(0, 3).forEach(j -> solution.setVariable(j, new RealVariable("=x," + j, -5, 5)));
            solution.setConstraint(0, LessThanOrEqual.to(1));
            return solution;
        }
    }

    @Override
    String run(String name, int workers, int budget, Duration timeout) {
        TypedProperties properties = TypedProperties.of("journal", journal().toString());
        properties.setBoolean("tolerateFailures", tolerant);
        if (timeout != null) {
            properties.setDouble("evaluationTimeout", timeout.toMillis() / 1000.0);
        }
        try (Problem problem = workers > 1 ? DistributedProblem.from(new Simulation(), workers) : new Simulation()) {
            var algorithm =
                    (AbstractSearchAlgorithm) AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
            algorithm.run(budget);
            assertThat(algorithm.getNumberOfEvaluations()).isEqualTo(budget);
            Solution best = algorithm.getResult().get(0);
            return algorithm.getNumberOfFailures() + " failed, " + Arrays.toString(RealVariable.getReal(best))
                    + best.getObjectiveValue(0) + best.isFeasible();
        }
    }
}
