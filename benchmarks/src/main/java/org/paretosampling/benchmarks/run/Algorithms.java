package org.paretosampling.benchmarks.run;

import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.problem.Problem;
import org.paretosampling.cli.contender.Contender;

/** Builds MOEA Framework's algorithms, ours too, from labels such as {@code GA:populationSize=20}. */
public final class Algorithms {
    private Algorithms() {}

    public static Algorithm named(String label, Problem problem) {
        Contender contender = Contender.parse(label);
        TypedProperties properties = new TypedProperties();
        contender.properties().forEach(properties::setString);
        return AlgorithmFactory.getInstance().getAlgorithm(contender.name(), properties, problem);
    }
}
