package org.paretosampling.examples.moea;

import java.nio.file.Path;
import java.time.Duration;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.APSS;

/** Eight threads, a time limit and a journal. Run it again after killing it, and it goes on. */
public final class LongRun {
    private LongRun() {}

    public static void main(String[] arguments) {

        Problem simulation = ProblemFactory.getInstance().getProblem("CantileverBeam");
        try (Problem problem = DistributedProblem.from(simulation, 8)) {
            APSS apss = new APSS(problem);
            apss.setPopulationSize(16);
            apss.setTolerateFailures(true);
            apss.setEvaluationTimeout(Duration.ofMinutes(10));
            apss.setJournal(Path.of("beam.csv"));
            apss.run(500);
            apss.getResult().display();
        }
    }
}
