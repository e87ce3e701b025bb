package org.paretosampling.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckpointTest {
    private static final SearchSpace BOX = SearchSpace.box(2, -5, 5);

    @TempDir
    Path folder;

    private Path file;
    private byte[] saved;

    @BeforeEach
    void save() throws IOException {
        file = folder.resolve("run.checkpoint");
        Optimizer search = Pss.builder(BOX).seed(1).build();
        Runs.run(search, 3, Runs.objectives(1));
        search.save(file);
        search.save(file);
        saved = Files.readAllBytes(file);
    }

    private void assertRefused(OptimizerBuilder builder, byte[] content, String reason) throws IOException {
        Files.write(file, content);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> builder.resume(file))
                .withMessageContainingAll("run.checkpoint", reason);
        assertThat(file).hasBinaryContent(content);
    }

    @Test
    void leavesNoDraftBehind() {
        assertThat(folder.toFile().list()).containsExactly("run.checkpoint");
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        for (int length = 0; length < saved.length; length++) {
            assertRefused(Pss.builder(BOX), Arrays.copyOf(saved, length), "truncated");
        }
    }

    @Test
    void refusesOtherProblemsSettingsAndVersions() throws IOException {
        assertRefused(Pss.builder(SearchSpace.box(3, -5, 5)), saved, "another problem");
        assertRefused(Pss.builder(SearchSpace.box(2, -5, 6)), saved, "another problem");
        assertRefused(Pss.builder(BOX).populationSize(31), saved, "populationSize 30");
        assertRefused(Apss.builder(BOX), saved, "written by PSS");
        assertRefused(Pss.builder(BOX).models(false), saved, "models true");
        assertRefused(Pss.builder(BOX), new byte[100], "not a PSS checkpoint");
        saved[11] = 99;
        assertRefused(Pss.builder(BOX), saved, "newer format version 99");
    }

    @Test
    void aLargerBudgetStartsANewScheduleFromTheBestPoint() throws IOException {
        Optimizer first = Pss.builder(BOX).budget(300).seed(1).build();
        Point best = first.minimize(Runs::sphere);
        first.save(file);
        Optimizer more = Pss.builder(BOX).budget(600).resume(file);
        more.ask();

        assertThat(more.region().orElseThrow().upper(0) - best.variables()[0])
                .isCloseTo(0.05 * (1 - 1 / 10.0) * 10 / 2, within(1e-12));
        assertThat(Runs.run(more, Runs::sphere)).hasSize(300);
    }

    static OptimizerBuilder fixture(boolean adaptive, int objectives) {
        SearchSpace space =
                adaptive && objectives == 2 ? SearchSpace.of(Variable.bits(6), Variable.integer(0, 50)) : Runs.MIXED;
        return Runs.builder(adaptive, Runs.withObjectives(space, objectives))
                .populationSize(10)
                .archiveSize(5)
                .sampling(Sampling.SOBOL)
                .budget(200)
                .seed(1);
    }

    /** The fixtures were saved after six generations. They must open in every later release, so never rewrite them. */
    @ParameterizedTest
    @CsvSource({"pss-1, false, 1", "pss-2, false, 2", "apss-1, true, 1", "apss-2, true, 2"})
    void version1FilesStillOpenWhole(String name, boolean adaptive, int objectives)
            throws IOException, URISyntaxException {
        Path stored = Path.of(
                getClass().getResource("/version1/" + name + ".checkpoint").toURI());
        Optimizer resumed = fixture(adaptive, objectives).resume(stored);
        Optimizer unbroken = fixture(adaptive, objectives).build();

        assertThat(resumed.evaluations()).isEqualTo(60);
        double saved = resumed.best().objective();
        Runs.run(resumed, Long.MAX_VALUE, Runs.objectives(objectives));
        Runs.run(unbroken, Long.MAX_VALUE, Runs.objectives(objectives));
        if (!adaptive) {
            assertThat(resumed.result()).hasToString(unbroken.result().toString());
        }
        assertThat(resumed.evaluations()).isEqualTo(200);
        assertThat(resumed.best().objective()).isLessThanOrEqualTo(saved);
    }

    /** Far from a quadratic, so that only a region that has learned its slant makes headway. */
    private static double valley(double[] x) {
        double sum = 0;
        double partial = 0;
        for (int j = 0; j < x.length; j++) {
            partial += x[j] - 1;
            sum += Math.pow(10, j) * partial * partial;
        }
        return Math.sqrt(Math.sqrt(sum));
    }

    @Test
    void aVersion1ApssGoesOnFromWhatItHadLearned() throws IOException, URISyntaxException {
        Path stored = Path.of(
                getClass().getResource("/version1/apss-valley.checkpoint").toURI());
        SearchSpace box = SearchSpace.box(8, -5, 5);
        Optimizer resumed = Apss.builder(box).budget(3300).resume(stored);
        Point saved = resumed.best();
        assertThat(resumed.evaluations()).isEqualTo(2100);
        assertThat(saved.objective()).isEqualTo(0.8455290200926359);

        // Release 1.0.0 reached 0.0013 from here.
        assertThat(resumed.minimize(CheckpointTest::valley).objective()).isLessThan(0.01);
    }

    @ParameterizedTest
    @CsvSource({"false, 31", "true, 31", "false, 32"})
    void valuesSetInAnOpenBatchAreNotAskedForAgain(boolean adaptive, int set) throws IOException {
        OptimizerBuilder builder =
                Runs.builder(adaptive, BOX).populationSize(32).budget(320).seed(1);
        Optimizer first = builder.build();
        Batch batch = first.ask();
        for (int k = 32 - set; k < 32; k++) {
            batch.set(k, Runs.sphere(batch.variables(k)));
        }
        first.save(file);

        Optimizer resumed = builder.resume(file);
        assertThat(resumed.ask().size()).isEqualTo(set == 31 ? 1 : 32);
        assertThat(Runs.run(resumed, Runs::sphere)).hasSize(320 - set);
        assertThat(resumed.best())
                .hasToString(builder.build().minimize(Runs::sphere).toString());
    }

    @Test
    void refusesOtherLimits() throws IOException {
        Pss.builder(BOX.withConstraints(1)).build().save(file);

        assertRefused(
                Pss.builder(BOX.withConstraints(Limit.equalTo(0, 1e-4))), Files.readAllBytes(file), "limits differ");
    }
}
