package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** MFO and PSS-lbest by name. */
class PaperMethodsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"moea", "jmetal"})
    void theyAreListedAndRunAloneAndAsStagesWithTheirProperties(String framework) {
        Ended ended = Ended.pss(
                "compare --problem GearTrain_continuous --evaluations 100 --runs 1 --out DIR --framework " + framework
                        + " --algorithms mfo,PSS-lbest:alpha=0.7,PSS-lbest+MFO:stage1.acceptanceProbability=0.6",
                folder);

        assertThat(Ended.pss("list --framework " + framework, folder).out()).contains("MFO", "PSS-lbest");
        assertThat(ended.code()).as(ended.err()).isZero();
        assertThat(folder.resolve("settings.csv"))
                .content()
                .contains(",acceptanceProbability,0.7", ",stage1.acceptanceProbability,0.6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"moea", "jmetal"})
    void theyRefuseSeveralObjectives(String framework) {
        for (String name : new String[] {"MFO", "PSS-lbest", "PSS+MFO", "PSS-lbest+NSGA-II"}) {
            Ended ended =
                    Ended.pss("compare --problem ZDT1 --framework " + framework + " --algorithms " + name, folder);

            assertThat(ended.code()).isEqualTo(2);
            assertThat(ended.err()).contains("it takes one objective, not 2");
        }
    }
}
