package org.paretosampling.examples.jmetal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.ExecutorEvaluator;
import org.paretosampling.jmetal.PaperProblems;

/** Eight threads, a time limit and a journal. Run it again after killing it, and it goes on. */
public final class LongRun {
    private LongRun() {}

    public static void main(String[] arguments) {

        ExecutorService workers = Executors.newFixedThreadPool(8);
        var apss = new APSSBuilder<>(PaperProblems.doubleProblem("CantileverBeam"))
                .setPopulationSize(16)
                .setSolutionListEvaluator(new ExecutorEvaluator<>(workers))
                .setTolerateFailures(true)
                .setEvaluationTimeout(Duration.ofMinutes(10))
                .setJournal(Path.of("cantilever.csv"))
                .setMaxEvaluations(500)
                .build();
        try {
            apss.run();
        } finally {
            workers.shutdown();
            System.out.println(apss.result()); // the best so far, even if the run threw
        }
    }
}
