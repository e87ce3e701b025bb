package org.paretosampling.examples.core;

import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.paretosampling.core.Apss;
import org.paretosampling.core.AsyncOptimizer;
import org.paretosampling.core.SearchSpace;

/** Eight workers, none of which waits for another, until a target is reached. */
public final class UnevenTimes {
    private UnevenTimes() {}

    public static void main(String[] arguments) {
        ExecutorService workers = Executors.newFixedThreadPool(8);
        AsyncOptimizer search =
                Apss.builder(SearchSpace.box(4, -5, 5)).budget(400).target(1e-6).buildAsync(8);
        System.out.println(search.run(x -> new double[] {simulate(x)}, workers));
        workers.shutdown();
    }

    private static double simulate(double[] x) {
        LockSupport.parkNanos(ThreadLocalRandom.current().nextInt(20) == 0 ? 100_000_000 : 2_000_000);
        return Arrays.stream(x).map(value -> Math.pow(value - 1, 2)).sum();
    }
}
