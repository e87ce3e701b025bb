package org.paretosampling.cli.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.ProblemFactory;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Subject;

/** A known front must be that of the problem, with the right signs and the whole extent. */
class KnownFrontsTest {
    private static Subject.Facts facts(Framework framework, String name) {
        return framework.load(name, KnownFrontsTest.class.getClassLoader()).facts();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Jimenez", "Kita", "Obayashi", "Poloni", "Tamaki", "Schaffer", "Binh2", "Viennet2"})
    void aGoodRunComesCloseToTheFront(String name) {
        PRNG.setSeed(1);
        NSGAII search = new NSGAII(ProblemFactory.getInstance().getProblem(name));
        search.setInitialPopulationSize(40);
        search.run(2000);
        List<double[]> found = search.getResult().asList().stream()
                .map(Solution::getCanonicalObjectiveValues)
                .toList();
        List<double[]> known =
                KnownFronts.of(Framework.MOEA, facts(Framework.MOEA, name)).points();
        Box box = Box.around(known, known.get(0).length, Scoring.USUAL);

        assertThat(box.igdPlus(known).applyAsDouble(found)).isLessThan(0.5);
        assertThat(box.hypervolume(found)).isLessThan(1.1 * box.hypervolume(known));
    }

    @Test
    void aThinnedSetGetsTheTrueEnds() {
        assertThat(KnownFronts.of(Framework.JMETAL, facts(Framework.JMETAL, "DTLZ1"))
                        .ends())
                .containsExactly(new double[] {0.5, 0, 0}, new double[] {0, 0.5, 0}, new double[] {0, 0, 0.5});
        assertThat(KnownFronts.of(Framework.MOEA, facts(Framework.MOEA, "Binh2"))
                        .ends())
                .containsExactly(new double[] {0, 50}, new double[] {136, 4});
    }

    @Test
    void aNamesakeWithAnotherDefinitionHasNoFront() {
        assertThat(KnownFronts.of(Framework.JMETAL, facts(Framework.JMETAL, "CF2"))
                        .points())
                .isEmpty();
    }

    @Test
    @Tag("slow")
    void twinsHaveAFrontAndGiveTheSameValues() {
        Random random = new Random(1);
        int compared = 0;
        for (String name : Framework.JMETAL.problems()) {
            // The sets of these four have 10,000 points, and take seconds to load.
            if (KnownFronts.twinOf(name, 2).isEmpty() || name.matches("UF(8|9|10)|WFG3")) {
                continue;
            }
            Subject jmetal = Framework.JMETAL.load(name, getClass().getClassLoader());
            int objectives = jmetal.facts().goals().size();
            assertThat(KnownFronts.of(Framework.JMETAL, jmetal.facts()).points())
                    .as(name)
                    .hasSizeGreaterThan(1)
                    .allMatch(point -> point.length == objectives);

            Subject moea = Framework.MOEA.load(
                    KnownFronts.twinOf(name, objectives).orElseThrow(),
                    getClass().getClassLoader());
            if (moea.facts().variables() == jmetal.facts().variables()) {
                double[] x = random.doubles(moea.facts().variables()).toArray();
                List<double[]> point = List.of(name.equals("Osyczka2") ? new double[] {1, 2, 3, 4, 5, 6} : x);
                assertThat(jmetal.verdictsAt(point).get(0).costs())
                        .as(name)
                        .containsExactly(moea.verdictsAt(point).get(0).costs(), within(1e-9));
                compared++;
            }
        }
        assertThat(compared).isGreaterThanOrEqualTo(37);
    }
}
