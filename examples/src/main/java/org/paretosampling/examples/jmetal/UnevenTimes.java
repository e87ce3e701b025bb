package org.paretosampling.examples.jmetal;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.PaperProblems;

/** Eight workers, each of which gets a new solution as soon as it is free. */
public final class UnevenTimes {
    private UnevenTimes() {}

    public static void main(String[] arguments) {
        ExecutorService workers = Executors.newFixedThreadPool(8);
        var apss = new APSSBuilder<>(PaperProblems.doubleProblem("CantileverBeam"))
                .setAsync(workers, 8)
                .setMaxEvaluations(200)
                .build();
        apss.run();
        workers.shutdown();
        System.out.println(apss.result());
    }
}
