package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole runs of files with steps, digits and rules, and {@code --try}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh")
class ProblemFileRunsTest extends ScriptedRuns {
    private static final String RULED = """
            digits = 4
            [[steps]]
            command = ["sh", "-c", "cat deck >> '{home}/calls'; echo seen = {a}"]
            [templates]
            deck = "deck"
            [variables]
            a = { min = 0, max = 1 }
            b = { min = 0.01, max = 1, log = true }
            n = { min = 1, max = 9, integer = true }
            kind = { choices = ["light", "heavy"] }
            [objectives]
            cost = "minimize"
            [outputs]
            seen = {}
            cost = { formula = "seen^2 + 2 * b^2 + 1 / n" }
            [rules]
            total = { formula = "a + b", equals = 1, tolerance = 1e-9 }
            count = { formula = "n - if(kind == 'heavy', 4, 2)", max = 0 }
            """;

    private void writeRuled() throws IOException {
        write(RULED, "");
        Files.writeString(folder.resolve("deck"), "{{ a }},{{ b }},{{ n }},{{ kind }}\n");
    }

    private List<String> got() throws IOException {
        return Files.readAllLines(folder.resolve("calls"));
    }

    private static void keepsTheRules(String call) {
        String[] values = call.split(",", -1);
        assertThat(Double.parseDouble(values[0]) + Double.parseDouble(values[1]))
                .isBetween(1 - 1e-9, 1 + 1e-9);
        assertThat(new BigDecimal(values[0]).precision()).isLessThanOrEqualTo(4);
        assertThat(Integer.parseInt(values[2])).isLessThanOrEqualTo(values[3].equals("heavy") ? 4 : 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"APSS", "DE", "PSS+CMA-ES --async --workers 2"})
    @Tag("slow")
    void everyCallKeepsTheRulesAfterRoundingAndTheJournalHoldsWhatItGot(String algorithm) throws IOException {
        writeRuled();

        Ended ended = optimize("--evaluations 20 --algorithm " + algorithm);

        assertThat(ended.out()).contains("recorded", "rule, at most 0");
        assertThat(got()).hasSize(20).allSatisfy(ProblemFileRunsTest::keepsTheRules);
        assertThat(column(0))
                .containsExactlyInAnyOrderElementsOf(got().stream()
                        .map(call -> Double.valueOf(StringUtils.substringBefore(call, ",")))
                        .toList());
        assertThat(optimize("--evaluations 22 --algorithm " + algorithm).code()).isZero();
        assertThat(got()).hasSize(22);
    }

    @Test
    void apssDoesNotPayTwiceForDesignsThatRoundToTheSame() throws IOException {
        write("digits = 3\n" + FILE + "[outputs]\ncost = { formula = 'cosh(x - 0.3337)' }", "");

        optimize("--evaluations 25");

        assertThat(column(0)).hasSize(25).doesNotHaveDuplicates();
        assertThat(bestX()).isEqualTo(0.334);
    }

    @Test
    void aStudyKeepsTheRulesForEveryAlgorithm() throws IOException {
        writeRuled();

        Ended ended =
                Ended.pss("compare --problem DIR/p.toml --algorithms PSS,GA,CMA-ES --runs 1 --evaluations 15", folder);

        assertThat(ended.code()).as(ended.err()).isZero();
        assertThat(got()).hasSize(45).allSatisfy(ProblemFileRunsTest::keepsTheRules);
    }

    @Test
    void aStartOrRulesThatCannotHoldAreRefusedBeforeAnyCall() throws IOException {
        writeRuled();
        edit("p.toml", "max = 1 }", "max = 1, start = 0.2 }");
        assertThat(optimize("").err()).contains("line 17: rules.total is broken by the start point");

        write(FILE + "[rules]\nhigh = { formula = '2 * x', min = 3 }", "");
        assertThat(optimize("").err()).contains("found no design", "'high'");
        assertThat(Ended.pss("compare --problem DIR/p.toml --algorithms DE", folder)
                        .err())
                .contains("found no design");
        assertThat(folder.resolve("calls")).doesNotExist();
        assertThat(folder.resolve("run")).doesNotExist();
    }

    @Test
    void aRunGoesOnUnderANewRuleOrTemplateButNotUnderANewFormula() throws IOException {
        writeRuled();
        optimize("--evaluations 10 --algorithm PSS");
        edit("p.toml", "[rules]", "[rules]\nlow = { formula = 'a', max = 0.001 }");
        edit("deck", "\n", " \n");

        Ended ended = optimize("--evaluations 12 --algorithm PSS");

        assertThat(ended.err()).contains("the rule low", "the template deck", "cannot win");
        assertThat(best().getAsJsonObject("variables").get("a").getAsDouble()).isLessThanOrEqualTo(0.001);
        edit("p.toml", "2 * b^2", "3 * b^2");
        assertThat(optimize("--evaluations 14").err()).contains("another problem");
        assertThat(got()).hasSize(12);
    }

    /** What it shows, once its folder has been seen to hold these files. */
    private Ended tryOut(String... files) throws IOException {
        Ended ended = optimize("--try");
        Path kept = Path.of(StringUtils.substringBetween(ended.out(), " are in ", "\n"));
        assertThat(kept.toFile().list()).containsExactlyInAnyOrder(files);
        FileUtils.deleteDirectory(kept.toFile());
        assertThat(folder.resolve("run")).doesNotExist();
        return ended;
    }

    @Test
    void aTrialMakesOneAllowedCallAndShowsWhereEachOutputCameFrom() throws IOException {
        writeRuled();

        Ended ended = tryOut("deck", "step1.stdin", "step1.stdout");

        assertThat(ended.code()).isZero();
        assertThat(ended.out()).contains("near the middle", "exit code 0", "| seen = 0.", "the formula seen^2");
        assertThat(got()).singleElement().satisfies(ProblemFileRunsTest::keepsTheRules);
    }

    @Test
    void aTrialShowsTheLinesNearestToAMissingOutput() throws IOException {
        write(FILE.replace("max = 1", "max = 1, start = 0.25"), "seq 50; echo Total Costs = $1; seq 500; echo done");

        Ended ended = tryOut("step1.stdin", "step1.stdout");

        assertThat(ended.code()).isOne();
        assertThat(ended.out()).contains("the start point", "step1.stdout: Total Costs = 0.25", "missing output cost");
    }
}
