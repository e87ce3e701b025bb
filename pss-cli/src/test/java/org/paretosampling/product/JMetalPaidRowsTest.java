package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.AbstractSearchBuilder;
import org.paretosampling.jmetal.HybridBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class JMetalPaidRowsTest extends PaidRowsTest {
    private final class Squares extends AbstractDoubleProblem {
        private static final long serialVersionUID = 1;

        Squares() {
            name("Squares");
            numberOfObjectives(1);
            variableBounds(Collections.nCopies(2, lower), Collections.nCopies(2, upper));
        }

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            solution.objectives()[0] =
                    cost(solution.variables().get(0), solution.variables().get(1));
            return solution;
        }
    }

    @Override
    void seedTheFramework(long value) {
        JMetalRandom.getInstance().setSeed(value);
    }

    @Override
    Result run(String name, int budget) {
        HybridBuilder<DoubleSolution> hybrid = new HybridBuilder<>(new Squares());
        List.of(name.split("\\+")).forEach(hybrid::addStage);
        AbstractSearchBuilder<DoubleSolution, ?> builder = name.contains("+")
                ? hybrid
                : name.equals("PSS") ? new PSSBuilder<>(new Squares()) : new APSSBuilder<>(new Squares());
        if (seed != null) {
            builder.setSeed(seed);
        }
        if (journal != null) {
            builder.setJournal(journal);
        }
        if (checkpoint != null) {
            builder.setCheckpoint(checkpoint, 100);
        }
        var algorithm = builder.setMaxEvaluations(budget).build();
        algorithm.observable().register((source, status) -> afterGeneration.accept((int) status.get("EVALUATIONS")));
        algorithm.run();
        return algorithm.result().stream()
                .map(best -> new Result(
                        algorithm.numberOfEvaluations(), best.variables().get(0), best.objectives()[0]))
                .findFirst()
                .orElse(new Result(algorithm.numberOfEvaluations(), Double.NaN, Double.NaN));
    }

    /** A run on the given journal. */
    public static void main(String[] arguments) {
        PaidRowsTest second = new JMetalPaidRowsTest();
        second.journal = Path.of(arguments[0]);
        second.run("PSS", 30);
    }

    @Test
    @Tag("slow")
    void aRunInAnotherJvmIsRefusedToo() {
        afterGeneration = evaluations -> {
            try {
                Jvm second = Jvm.run(folder, Jvm.CLASS_PATH, getClass().getName(), "out/run.csv");
                assertThat(second.output()).contains("another run is writing the journal out/run.csv");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        };
        assertThat(run("PSS", 30).evaluations()).isEqualTo(30);
    }
}
