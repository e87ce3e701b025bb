package org.paretosampling.examples.moea;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.problem.Problem;
import org.paretosampling.moea.APSS;

/** Eight workers, each of which gets a new solution as soon as it is free. */
public final class UnevenTimes {
    private UnevenTimes() {}

    public static void main(String[] arguments) {
        Problem problem = ProblemFactory.getInstance().getProblem("CantileverBeam");
        ExecutorService workers = Executors.newFixedThreadPool(8);
        APSS apss = new APSS(problem);
        apss.setAsync(workers, 8);
        apss.run(200);
        workers.shutdown();
        apss.getResult().display();
    }
}
