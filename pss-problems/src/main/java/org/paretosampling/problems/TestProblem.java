package org.paretosampling.problems;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.paretosampling.core.SearchSpace;

/** A problem to minimise whose optimum is known. Immutable, and safe to evaluate from several threads. It is serialised as its name, so a worker on another machine needs its own CEC data. */
@SuppressWarnings("serial") // writeReplace stands in for the fields
public final class TestProblem implements Serializable {
    private final String name;
    private final SearchSpace space;
    private final ToDoubleFunction<double[]> objective;
    private final List<ToDoubleFunction<double[]>> constraints;
    private final double optimum;
    private final double[] minimizer;

    TestProblem(
            String name,
            SearchSpace space,
            ToDoubleFunction<double[]> objective,
            List<ToDoubleFunction<double[]>> constraints,
            double optimum,
            double[] minimizer) {
        this.name = name;
        this.space = space.withConstraints(constraints.size());
        this.objective = objective;
        this.constraints = constraints;
        this.optimum = optimum;
        this.minimizer = minimizer;
    }

    /** The full name, by which {@link Problems#named} gives this problem. */
    public String name() {
        return name;
    }

    public SearchSpace space() {
        return space;
    }

    public double objective(double... x) {
        return objective.applyAsDouble(checked(x));
    }

    /** The constraints' values, which hold at 0 or less. One that is undefined at the point is infinite, never NaN. */
    public double[] constraints(double... x) {
        double[] values = new double[constraints.size()];
        for (int i = 0; i < values.length; i++) {
            double value = constraints.get(i).applyAsDouble(checked(x));
            values[i] = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        }
        return values;
    }

    /** The least feasible value. */
    public double optimum() {
        return optimum;
    }

    /** A point that has the optimum, up to rounding. */
    public double[] minimizer() {
        return minimizer.clone();
    }

    private double[] checked(double[] x) {
        if (x.length != space.dimension()) {
            throw new IllegalArgumentException(name + " takes " + space.dimension() + " variables, not " + x.length);
        }
        return x;
    }

    @Override
    public String toString() {
        return name;
    }

    private Object writeReplace() {
        return new Name(name);
    }

    /** Not a record, which Ignite cannot send to a worker. */
    private static final class Name implements Serializable {
        private static final long serialVersionUID = 1;

        /** A worker gets the problem with every task, and must not read its data each time. */
        private static final Map<String, TestProblem> RECEIVED = new ConcurrentHashMap<>();

        private final String name;

        Name(String name) {
            this.name = name;
        }

        private Object readResolve() {
            return RECEIVED.computeIfAbsent(name, Problems::named);
        }
    }
}
