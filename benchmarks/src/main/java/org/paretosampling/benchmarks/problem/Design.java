package org.paretosampling.benchmarks.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.paretosampling.core.Limit;
import org.paretosampling.core.SearchSpace;

/** A constrained problem whose optimum is known, with equalities that hold within 1e-4. */
public final class Design {
    private static final double TOLERANCE = 1e-4;

    private final String name;
    private final double optimum;
    private final ToDoubleFunction<double[]> objective;
    private final List<ToDoubleFunction<double[]>> constraints = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();
    private double[] lower = {};
    private double[] upper = {};

    private Design(String name, double optimum, ToDoubleFunction<double[]> objective) {
        this.name = name;
        this.optimum = optimum;
        this.objective = objective;
    }

    static Design of(String name, double optimum, ToDoubleFunction<double[]> objective) {
        return new Design(name, optimum, objective);
    }

    Design from(double... bounds) {
        lower = bounds;
        return this;
    }

    Design to(double... bounds) {
        upper = bounds;
        return this;
    }

    Design atMostZero(ToDoubleFunction<double[]> constraint) {
        constraints.add(constraint);
        limits.add(Limit.atMost(0));
        return this;
    }

    Design zero(ToDoubleFunction<double[]> constraint) {
        constraints.add(constraint);
        limits.add(Limit.equalTo(0, TOLERANCE));
        return this;
    }

    /** Scored by the share of the 41 targets 1, 10^-0.2, ..., 10^-8 that the relative error reaches. */
    public Task task() {
        return task(-8);
    }

    /** The same, with targets down to 10^last. */
    Task task(int last) {
        return new Task(
                SearchSpace.box(lower, upper).withConstraints(limits.toArray(Limit[]::new)),
                objective,
                x -> constraints.stream()
                        .mapToDouble(constraint -> constraint.applyAsDouble(x))
                        .toArray(),
                x -> Targets.share((objective.applyAsDouble(x) - optimum) / Math.abs(optimum), 0, last, 5));
    }

    public boolean hasEqualities() {
        return limits.stream().anyMatch(limit -> Double.isFinite(limit.lower()));
    }

    @Override
    public String toString() {
        return name;
    }
}
