package org.paretosampling.examples.moea;

import java.io.File;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.APSS;

/** Eight threads and a checkpoint. Run it again after killing it, and it goes on. */
public final class LongRun {
    private LongRun() {}

    public static void main(String[] arguments) {

        Problem simulation = ProblemFactory.getInstance().getProblem("CantileverBeam");
        try (Problem problem = DistributedProblem.from(simulation, 8)) {
            APSS apss = new APSS(problem);
            apss.setPopulationSize(16);
            apss.setTolerateFailures(true);
            apss.addExtension(new CheckpointExtension(new File("beam.state"), Frequency.ofEvaluations(500)));
            apss.run(5000 - apss.getNumberOfEvaluations());
            apss.getResult().display();
        }
    }
}
