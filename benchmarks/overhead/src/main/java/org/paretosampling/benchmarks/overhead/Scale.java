package org.paretosampling.benchmarks.overhead;

import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.Sphere;
import org.paretosampling.core.Apss;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.jmetal.ExecutorEvaluator;
import org.paretosampling.jmetal.HybridBuilder;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** How time and memory grow with n, with the budget and with the workers. */
final class Scale {
    private static final List<String> NAMES = List.of("PSS", "APSS", "PSS+DE");
    private static final long WAIT_NANOS = 20_000_000;
    private static final int WAITING_BUDGET = 384;

    private Scale() {}

    static void growth() {
        System.out.println("In MOEA Framework, against n = 1,000 and 5,000 evaluations: time / memory held at the end");
        for (String name : NAMES) {
            List<Supplier<Object>> runs = List.of(
                    () -> Runs.inMoea(name, new Sphere(1000), 5000),
                    () -> Runs.inMoea(name, new Sphere(10_000), 5000),
                    () -> Runs.inMoea(name, new Sphere(1000), 50_000));
            double[] times = runs.stream()
                    .mapToDouble(run -> IntStream.range(0, 3)
                            .mapToDouble(i -> seconds(run))
                            .min()
                            .orElseThrow())
                    .toArray();
            double[] bytes = runs.stream().mapToDouble(Scale::bytesHeld).toArray();
            System.out.printf(
                    "%-7s ten times n: %.1f / %.1f   ten times the budget: %.1f / %.2f%n",
                    name, times[1] / times[0], bytes[1] / bytes[0], times[2] / times[0], bytes[2] / bytes[0]);
        }
    }

    /** APSS's own time on a cheap function, on which a long run has many descents and regions. */
    static void models() {
        System.out.println(
                "APSS, with no framework: ms for an evaluation at 100 n; time over that with models=false at 10,000 n");
        for (int k = 0; k < 8; k++) {
            rippled(10, 10_000, k % 2 == 0, 0); // or the compiler's work would be timed
        }
        for (int n : new int[] {10, 40, 100}) {
            int repeats = n == 10 ? 5 : 1;
            double[] times = Stream.<Supplier<?>>of(
                            () -> rippled(n, 100, true, n / 2),
                            () -> rippled(n, 100, true, 0),
                            () -> rippled(n, 10_000, true, 0),
                            () -> rippled(n, 10_000, false, 0))
                    .mapToDouble(run -> IntStream.range(0, repeats)
                            .mapToDouble(i -> seconds(run))
                            .min()
                            .orElseThrow())
                    .toArray();
            System.out.printf(
                    "n = %-4d %.3f with n/2 constraints, %.3f with none; %.2f%n",
                    n, 10 * times[0] / n, 10 * times[1] / n, times[2] / times[3]);
        }
        System.out.printf(
                "Memory held at n = 40, 2,000 n over 200 n: %.2f%n",
                bytesHeld(() -> rippled(40, 2000, true, 20)) / bytesHeld(() -> rippled(40, 200, true, 20)));
    }

    private static Optimizer rippled(int n, int perVariable, boolean models, int constraints) {
        Optimizer search = Apss.builder(SearchSpace.box(n, -5, 5).withConstraints(constraints))
                .models(models)
                .budget((long) n * perVariable)
                .seed(1)
                .build();
        while (!search.isDone()) {
            Batch batch = search.ask();
            for (int k = 0; k < batch.size(); k++) {
                double[] x = batch.variables(k);
                double sum = 0;
                for (int j = 0; j < n; j++) {
                    sum += (j + 1) * (x[j] - 1) * (x[j] - 1) + x[j] * x[(j + 1) % n];
                }
                batch.set(
                        k,
                        new double[] {sum + 5 * Math.sin(3 * x[0])},
                        IntStream.range(0, constraints)
                                .mapToDouble(i -> x[2 * i] * x[2 * i] + x[2 * i + 1] - 1)
                                .toArray());
            }
            search.tell(batch);
        }
        return search;
    }

    static void workers() {
        System.out.println("Throughput of 8 workers over 1, with a 20 ms objective and a population of 32");
        for (String name : NAMES) {
            System.out.printf(
                    "%-7s MOEA Framework: %s   jMetal: %s%n",
                    name, speedUp(pool -> waitInMoea(name, pool)), speedUp(pool -> waitInJMetal(name, pool)));
        }
    }

    private static double waitInMoea(String name, ExecutorService pool) {
        Problem slow = new Sphere(10) {
            @Override
            public void evaluate(Solution solution) {
                LockSupport.parkNanos(WAIT_NANOS);
                super.evaluate(solution);
            }
        };
        TypedProperties properties = TypedProperties.of("populationSize", 32);
        properties.setLong("seed", 1);
        Algorithm algorithm =
                AlgorithmFactory.getInstance().getAlgorithm(name, properties, new DistributedProblem(slow, pool));
        algorithm.run(WAITING_BUDGET);
        return algorithm.getResult().get(0).getObjectiveValue(0);
    }

    private static double waitInJMetal(String name, ExecutorService pool) {
        HybridBuilder<DoubleSolution> stages = new HybridBuilder<>(new SlowSphere());
        List.of(name.split("\\+")).forEach(stage -> stages.addStage(stage, 32));
        var algorithm = stages.setSolutionListEvaluator(new ExecutorEvaluator<>(pool))
                .setMaxEvaluations(WAITING_BUDGET)
                .setSeed(1)
                .build();
        algorithm.run();
        return algorithm.result().get(0).objectives()[0];
    }

    private static String speedUp(Function<ExecutorService, Double> run) {
        List<Double> results = new ArrayList<>();
        double[] times = IntStream.of(1, 8)
                .mapToDouble(threads -> {
                    ExecutorService pool = Executors.newFixedThreadPool(threads);
                    double time = seconds(() -> results.add(run.apply(pool)));
                    pool.shutdown();
                    return time;
                })
                .toArray();
        return String.format(
                "%.1f, %s result", times[0] / times[1], results.get(0).equals(results.get(1)) ? "same" : "ANOTHER");
    }

    private static double seconds(Supplier<?> run) {
        long start = System.nanoTime();
        Objects.requireNonNull(run.get());
        return (System.nanoTime() - start) / 1e9;
    }

    private static double bytesHeld(Supplier<Object> run) {
        long before = heapInUse();
        Object finished = run.get();
        try {
            return (double) (heapInUse() - before);
        } finally {
            Reference.reachabilityFence(finished);
        }
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static final class SlowSphere extends org.uma.jmetal.problem.singleobjective.Sphere {
        private static final long serialVersionUID = 1;

        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            LockSupport.parkNanos(WAIT_NANOS);
            return super.evaluate(solution);
        }
    }
}
