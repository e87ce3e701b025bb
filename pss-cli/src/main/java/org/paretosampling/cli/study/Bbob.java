package org.paretosampling.cli.study;

import java.lang.reflect.Method;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.paretosampling.core.internal.check.Checks;

/** MOEA Framework's BBOB functions and their optima, which it computes in a class that is not public. */
public final class Bbob {
    /** Ten of COCO's 24. */
    public static final List<Integer> FUNCTIONS = List.of(1, 2, 6, 8, 13, 14, 15, 17, 20, 21);

    private static final Pattern NAME = Pattern.compile("(?i)bbob_f(\\d{1,9})_i(\\d{1,9})_d\\d+");

    private Bbob() {}

    public static String name(int function, int instance, int n) {
        return "bbob_f" + function + "_i" + instance + "_d" + n;
    }

    /** The optimum, if this is the name of a BBOB function. */
    static OptionalDouble optimum(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return OptionalDouble.empty();
        }
        int function = Integer.parseInt(parts.group(1));
        Checks.require(FUNCTIONS.contains(function), "%s: of COCO's 24 functions, there are only %s", name, FUNCTIONS);
        return OptionalDouble.of(optimum(function, Integer.parseInt(parts.group(2))));
    }

    public static double optimum(int function, int instance) {
        return (Double) call("computeFOpt", int.class, function, int.class, instance);
    }

    public static double[] minimizer(int function, int instance, int n) {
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
