package org.paretosampling.examples.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.ignite.Ignite;
import org.apache.ignite.Ignition;
import org.jspecify.annotations.Nullable;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.parallel.DistributedProblem;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.ExecutorEvaluator;
import org.paretosampling.jmetal.PaperProblems;
import org.paretosampling.moea.PSS;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs in both frameworks on Ignite's executor, and checks that the results are those of serial runs. Then it runs both without waiting for generations. */
@Command(
        name = "pss cluster",
        description = "Optimises on an Apache Ignite cluster; by default two workers on 127.0.0.1.")
public final class ClusterExample implements Callable<Integer> {
    private static final String PROBLEM = "Schwefel_10";
    private static final int BUDGET = 3000;
    private static final int CALLS_AT_ONCE = 8;

    @Option(
            names = "--config",
            paramLabel = "XML",
            description = "Joins the cluster of this Ignite configuration instead.")
    private @Nullable Path config;

    @Option(names = "--worker", description = "Becomes a worker in the cluster of --config, until it is stopped.")
    private boolean worker;

    @Option(names = "--kill-worker", description = "Kills one of the two local workers in the middle of the first run.")
    private boolean killWorker;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    @SuppressWarnings("unused")
    private boolean help;

    public static void main(String[] arguments) throws IOException {
        LocalCluster.keepQuiet();
        String job = System.getProperty(LocalCluster.WORKER_PROPERTY);
        if (job != null) {
            LocalCluster.work(job);
        }
        System.exit(new CommandLine(new ClusterExample()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (config == null && !worker) {
            try (LocalCluster cluster = new LocalCluster()) {
                return optimise(cluster.client(), killWorker ? cluster::killWorker : () -> {});
            }
        } else if (config == null || !Files.isRegularFile(config) || killWorker) {
            System.err.println(
                    "pss: --config must name an Ignite XML file; --worker needs it, and --kill-worker excludes it");
            return CommandLine.ExitCode.USAGE;
        }
        Ignition.setClientMode(!worker);
        try (Ignite ignite = Ignition.start(config.toUri().toURL())) {
            if (worker) {
                Thread.currentThread().join();
            }
            return optimise(ignite, () -> {});
        }
    }

    private static int optimise(Ignite ignite, Runnable midway) {
        ExecutorService workers = ignite.executorService(ignite.cluster().forServers());
        ExecutorService serial = Executors.newSingleThreadExecutor();
        System.out.println(
                "Workers at the start: " + ignite.cluster().forServers().nodes().size());
        boolean same = report("MOEA Framework", inMoea(workers, midway), inMoea(serial, () -> {}));
        same = report("jMetal", inJMetal(workers), inJMetal(serial)) && same;
        asyncInMoea(workers);
        asyncInJMetal(workers);
        System.out.println(
                "Workers at the end: " + ignite.cluster().forServers().nodes().size());
        serial.shutdown();
        return same ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
    }

    private static double inMoea(ExecutorService executor, Runnable midway) {
        PSS pss = new PSS(new DistributedProblem(ProblemFactory.getInstance().getProblem(PROBLEM), executor));
        pss.setSeed(1);
        pss.setMaxEvaluations(BUDGET);
        pss.run(BUDGET / 2);
        midway.run();
        pss.run(BUDGET / 2);
        return pss.getResult().get(0).getObjectiveValue(0);
    }

    private static double inJMetal(ExecutorService executor) {
        var apss = new APSSBuilder<>(PaperProblems.doubleProblem(PROBLEM))
                .setSolutionListEvaluator(new ExecutorEvaluator<>(executor))
                .setMaxEvaluations(BUDGET)
                .setSeed(1)
                .build();
        apss.run();
        return apss.result().get(0).objectives()[0];
    }

    private static void asyncInMoea(ExecutorService executor) {
        PSS pss = new PSS(ProblemFactory.getInstance().getProblem(PROBLEM));
        pss.setAsync(executor, CALLS_AT_ONCE);
        pss.run(BUDGET);
        System.out.println(
                "MOEA Framework, asynchronous: " + pss.getResult().get(0).getObjectiveValue(0) + " after "
                        + pss.getNumberOfEvaluations() + " evaluations");
    }

    private static void asyncInJMetal(ExecutorService executor) {
        var apss = new APSSBuilder<>(PaperProblems.doubleProblem(PROBLEM))
                .setAsync(executor, CALLS_AT_ONCE)
                .setEvaluationTimeout(Duration.ofMinutes(1))
                .setMaxEvaluations(BUDGET)
                .build();
        apss.run();
        System.out.println("jMetal, asynchronous: " + apss.result().get(0).objectives()[0] + " after "
                + apss.numberOfEvaluations() + " evaluations");
    }

    private static boolean report(String framework, double onCluster, double serial) {
        System.out.println(framework + ": " + onCluster + " on the cluster, " + serial + " in series");
        return onCluster == serial;
    }
}
