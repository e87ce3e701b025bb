package org.paretosampling.benchmarks.run;

import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.paretosampling.benchmarks.problem.Task;
import org.paretosampling.core.internal.parallel.Workers;
import org.paretosampling.core.internal.point.Candidate;

/** Workers on a simulated clock, which also notes when a given error is first reached. */
public final class SimulatedWorkers implements Workers {
    private record Call(Candidate candidate, double end) {}

    private final int count;
    private final Task task;
    private final DoubleSupplier durations;
    private final Queue<Call> running = new PriorityQueue<>(Comparator.comparingDouble(Call::end));
    private final NavigableMap<Double, Double> timeOfScore = new TreeMap<>(Map.of(0.0, 0.0));
    private double now;
    private double worked;

    public SimulatedWorkers(int count, Task task, DoubleSupplier durations) {
        this.count = count;
        this.task = task;
        this.durations = durations;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public void start(Candidate candidate) {
        double duration = durations.getAsDouble();
        worked += duration;
        running.add(new Call(candidate, now + duration));
    }

    @Override
    public @Nullable Ended await(double until) {
        if (running.element().end() > until) {
            now = Math.max(now, until);
            return null;
        }
        Call call = running.remove();
        now = call.end();
        double[] x = call.candidate().values();
        call.candidate()
                .set(
                        new double[] {task.objective().applyAsDouble(x)},
                        task.constraints().apply(x));
        double score = call.candidate().isFeasible() ? task.score().applyAsDouble(x) : 0;
        if (score > bestScore()) {
            timeOfScore.put(score, now);
        }
        return new Ended(call.candidate(), null);
    }

    /** The share of the time up to now that the workers have been busy. */
    public double busy() {
        return worked / (count * now);
    }

    public double bestScore() {
        return timeOfScore.lastKey();
    }

    public double scoreAt(double time) {
        return timeOfScore.entrySet().stream()
                .filter(entry -> entry.getValue() <= time)
                .mapToDouble(Map.Entry::getKey)
                .max()
                .orElseThrow();
    }

    /** When the score was first reached; infinite if never. */
    public double timeOf(double score) {
        Map.Entry<Double, Double> first = timeOfScore.ceilingEntry(score);
        return first == null ? Double.POSITIVE_INFINITY : first.getValue();
    }
}
