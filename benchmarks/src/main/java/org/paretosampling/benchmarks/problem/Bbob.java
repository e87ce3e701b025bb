package org.paretosampling.benchmarks.problem;

import java.lang.reflect.Method;
import java.util.stream.DoubleStream;

/** The optima of MOEA Framework's BBOB functions, which it computes in a class that is not public. */
final class Bbob {
    private Bbob() {}

    static double optimum(int function, int instance) {
        return (Double) call("computeFOpt", int.class, function, int.class, instance);
    }

    static double[] minimizer(int function, int instance, int n) {
        long seed = function + 10_000L * instance;
        DoubleStream usual = DoubleStream.of((double[]) call("computeXOpt", long.class, seed, int.class, n));
        return switch (function) {
            case 8 -> usual.map(x -> 0.75 * x).toArray();
            case 20 ->
                uniform(n, seed)
                        .map(x -> x < 0.5 ? -2.10484373165 : 2.10484373165)
                        .toArray();
            case 21 ->
                uniform(101 * n, seed).limit(n).map(u -> 0.8 * (10 * u - 5)).toArray();
            default -> usual.toArray();
        };
    }

    private static DoubleStream uniform(int count, long seed) {
        return DoubleStream.of((double[]) call("uniform", int.class, count, long.class, seed));
    }

    private static Object call(String name, Class<?> firstType, Object first, Class<?> secondType, Object second) {
        try {
            Method method = Class.forName("org.moeaframework.problem.BBOB2016.BBOBUtils")
                    .getDeclaredMethod(name, firstType, secondType);
            method.setAccessible(true);
            return method.invoke(null, first, second);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("this MOEA Framework has no BBOB optima", e);
        }
    }
}
