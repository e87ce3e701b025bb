package org.paretosampling.cli.classes;

/**
 * What a framework asks of a user's algorithm class.
 *
 * @param flag the framework's name for {@code --framework}
 * @param parameters those of the constructor that an error message recommends
 */
public record Kind<A>(String framework, String flag, Class<A> algorithm, Class<?> problem, String parameters) {
    public static final Kind<org.moeaframework.algorithm.Algorithm> MOEA = new Kind<>(
            "MOEA Framework",
            "moea",
            org.moeaframework.algorithm.Algorithm.class,
            org.moeaframework.problem.Problem.class,
            "Problem problem");

    @SuppressWarnings("rawtypes") // a class literal has no type arguments
    public static final Kind<org.uma.jmetal.algorithm.Algorithm> JMETAL = new Kind<>(
            "jMetal",
            "jmetal",
            org.uma.jmetal.algorithm.Algorithm.class,
            org.uma.jmetal.problem.Problem.class,
            "Problem<S> problem, int maxEvaluations");

    Kind<?> other() {
        return equals(MOEA) ? JMETAL : MOEA;
    }
}
