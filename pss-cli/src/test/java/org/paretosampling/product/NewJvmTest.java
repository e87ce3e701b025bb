package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.extension.Frequency;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.RealVariable;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.AbstractSamplerBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** What only a JVM of its own can show. */
class NewJvmTest {
    private static final int KILLED = 9;

    @ParameterizedTest
    @CsvSource({"moea, PSS", "moea, APSS", "jmetal, PSS", "jmetal, APSS"})
    @Tag("slow")
    void aKilledRunResumesBitForBit(String framework, String name, @TempDir Path folder) throws Exception {
        Jvm unbroken = run(folder, framework, name, 6, 3000, "unbroken", 0);

        assertThat(run(folder, framework, name, 6, 3000, "broken", 1777).exitCode())
                .isEqualTo(KILLED);
        assertThat(run(folder, framework, name, 6, 3000, "broken", 1777))
                .as("a fresh start would be killed again")
                .isEqualTo(unbroken);
        assertThat(unbroken.exitCode()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"moea, PSS", "moea, APSS", "moea, PSS+Levy", "jmetal, PSS", "jmetal, APSS"})
    @Tag("slow")
    void aHundredThousandVariablesFitIn512Megabytes(String framework, String name, @TempDir Path folder)
            throws Exception {
        Jvm large = run(folder, framework, name, 100_000, 130, "", 0);

        assertThat(large.exitCode()).as(large.output()).isZero();
    }

    private static Jvm run(Path folder, Object... arguments) throws Exception {
        return Jvm.run(
                folder,
                Jvm.CLASS_PATH,
                "-Xmx512m",
                Child.class.getName(),
                List.of(arguments).toString());
    }

    /** Its problems cannot be serialised, and halt the JVM at a given call. */
    static final class Child {
        private static int callsLeft;

        private Child() {}

        public static void main(String[] arguments) {
            String[] given =
                    arguments[0].substring(1, arguments[0].length() - 1).split(", ", -1);
            int n = Integer.parseInt(given[2]);
            int budget = Integer.parseInt(given[3]);
            callsLeft = Integer.parseInt(given[5]);
            System.out.println((given[0].equals("moea")
                            ? inMoea(given[1], n, budget, given[4])
                            : inJMetal(given[1], n, budget, given[4]))
                    .subList(0, 6));
        }

        private static void countCall() {
            if (--callsLeft == 0) {
                Runtime.getRuntime().halt(KILLED);
            }
        }

        private static List<Double> inMoea(String name, int n, int budget, String file) {
            var problem = new org.moeaframework.problem.single.Rastrigin(n) {
                @Override
                public void evaluate(Solution solution) {
                    countCall();
                    super.evaluate(solution);
                }
            };
            Algorithm algorithm =
                    AlgorithmFactory.getInstance().getAlgorithm(name, TypedProperties.of("seed", 1), problem);
            if (!file.isEmpty()) {
                algorithm.addExtension(new CheckpointExtension(new File(file), Frequency.ofEvaluations(200)));
            }
            algorithm.run(budget - algorithm.getNumberOfEvaluations());
            return Arrays.stream(RealVariable.getReal(algorithm.getResult().get(0)))
                    .boxed()
                    .toList();
        }

        private static List<Double> inJMetal(String name, int n, int budget, String file) {
            var problem = new org.uma.jmetal.problem.singleobjective.Rastrigin(n) {
                @SuppressWarnings("unused")
                private final Object unserialisable = new Object();

                @Override
                public DoubleSolution evaluate(DoubleSolution solution) {
                    countCall();
                    return super.evaluate(solution);
                }
            };
            AbstractSamplerBuilder<DoubleSolution, ?> builder =
                    name.equals("PSS") ? new PSSBuilder<>(problem) : new APSSBuilder<>(problem);
            if (!file.isEmpty()) {
                builder.setCheckpoint(Path.of(file), 200);
            }
            var algorithm = builder.setMaxEvaluations(budget).setSeed(1).build();
            algorithm.run();
            return algorithm.result().get(0).variables();
        }
    }
}
