package org.paretosampling.jmetal;

import java.io.IOException;
import java.util.List;
import org.paretosampling.jmetal.internal.study.SingleObjectiveTables;
import org.paretosampling.jmetal.internal.study.StudyRuns;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.solution.Solution;

/** What jmetal-lab lacks for a study on one objective, and for noticing that a run has failed. */
public final class Studies {
    private Studies() {}

    /** Fits an algorithm with a single result, such as DE, a PSO or CMA-ES, into an {@code ExperimentAlgorithm}. */
    public static <S extends Solution<?>> Algorithm<List<S>> asList(Algorithm<S> algorithm) {
        return new ListResult<>(algorithm);
    }

    /**
     * Takes the place of {@code ExecuteAlgorithms}, for any number of objectives. It makes each run that has no result
     * file yet, once, on the experiment's number of cores. On one objective, a run that ends infeasible is recorded
     * as infinity, so that it cannot win.
     *
     * @throws IllegalStateException after all the other runs, if any has failed; it names them and holds their causes
     */
    public static <S extends Solution<?>> void execute(Experiment<S, List<S>> experiment) {
        new StudyRuns<>(experiment).run();
    }

    /**
     * Takes the place of {@code ComputeQualityIndicators} and the table generators. It writes each run's raw
     * {@link BestValue}, and then {@code latex/<name>.tex}, {@code latex/FriedmanTestBest.tex} and the script
     * {@code R/Best.Wilcoxon.R}.
     */
    public static <S extends Solution<?>> void analyzeSingleObjective(Experiment<S, List<S>> experiment)
            throws IOException {
        new SingleObjectiveTables<>(experiment).write();
    }

    private record ListResult<S>(Algorithm<S> algorithm) implements Algorithm<List<S>> {
        @Override
        public void run() {
            algorithm.run();
        }

        @Override
        public List<S> result() {
            S result = algorithm.result();
            return result == null ? List.of() : List.of(result);
        }

        @Override
        public String name() {
            return algorithm.name();
        }

        @Override
        public String description() {
            return algorithm.description();
        }
    }
}
