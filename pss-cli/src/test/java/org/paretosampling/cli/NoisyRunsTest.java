package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code pss optimize} on a file with {@code noisy = true}. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh")
class NoisyRunsTest extends ScriptedRuns {
    private static final String NOISY = "noisy = true\n" + FILE;

    /** The noise is spread evenly from -0.1 to 0.1, and follows from the call's number. */
    private static final String SCRIPT = """
            awk -v x=$1 -v n=$n 'BEGIN { e = (n * n * 7919 + n * 104729) % 201 / 1000 - 0.1
                print "cost =", 10 * (x - 0.3) ^ 2 + e; print "size =", x + e / 10; print "call =", n }'
            """;

    private static double number(JsonObject best, String group, String name) {
        return best.getAsJsonObject(group).get(name).getAsDouble();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --workers 2 --async"})
    @Tag("slow")
    void everyReportGivesTheEstimateAndItsError(String flags) throws IOException {
        write(NOISY + "[outputs]\ncall = {}\n", SCRIPT);

        Ended ended = optimize("--evaluations 64" + flags);

        int calls = best().get("calls").getAsInt();
        double mean = column(1).subList(64 - calls, 64).stream()
                .mapToDouble(cost -> cost)
                .average()
                .orElseThrow();
        assertThat(calls()).isEqualTo(64);
        assertThat(calls).isBetween(8, 9);
        assertThat(number(best(), "objectives", "cost")).isCloseTo(mean, within(flags.isEmpty() ? 1e-12 : 0.03));
        assertThat(number(best(), "standardErrors", "cost")).isBetween(0.003, 0.05);
        assertThat(best().get("confirmed").getAsBoolean()).isTrue();
        assertThat(bestX()).isCloseTo(0.3, within(0.15));
        assertThat(ended.err()).containsPattern("best \\S+ \\+/- ");
        assertThat(ended.out())
                .contains(" +/- ", "after the design was chosen")
                .containsPattern("call +\\W* *(59|6[01])");
        assertThat(folder.resolve("run/report.html"))
                .content()
                .contains(" +/- ", "the result")
                .doesNotContain("best so far");
    }

    @Test
    void aFinishedAsynchronousRunKeepsItsResultWhenItIsOpenedAgain() throws IOException {
        write(NOISY, SCRIPT);
        optimize("--evaluations 36 --async");
        JsonObject first = best();

        optimize("--evaluations 36 --async");

        assertThat(best()).isEqualTo(first);
        assertThat(calls()).isEqualTo(36);
    }

    @Tag("slow")
    @Test
    void aJournalReplaysRepeatedDesignsInWhateverOrderTheyEnded() throws IOException {
        write(NOISY + "[constraints]\nsize = { min = 0.4 }\n", SCRIPT);
        optimize("--evaluations 100 --workers 4");
        JsonObject first = best();
        List<String> lines = new ArrayList<>(Files.readAllLines(journal()));
        for (int k = 1; k < 100; k += 4) {
            Collections.reverse(lines.subList(k, k + 4));
        }

        Files.write(journal(), lines);
        Ended again = optimize("--evaluations 100 --workers 4");
        JsonObject replayed = best();
        Files.write(journal(), lines.subList(0, 95));
        Ended resumed = optimize("--evaluations 100 --workers 4");

        assertThat(replayed).isEqualTo(first);
        assertThat(again.err() + resumed.err()).doesNotContain("warning");
        assertThat(calls()).isEqualTo(106);
        assertThat(bestX()).isEqualTo(number(first, "variables", "x")).isGreaterThan(0.4);
    }

    @Test
    void aLuckyCallDoesNotReachATarget() throws IOException {
        write(NOISY, SCRIPT);

        assertThat(optimize("--evaluations 50 --target -0.06").out()).contains("the budget is spent");
        assertThat(optimize("--evaluations 150 --target 0.2").out())
                .contains("the target is reached", "after the design");
        assertThat(calls()).isLessThan(100);
    }

    @ParameterizedTest
    @CsvSource({
        "optimize DIR/p.toml --algorithm PSS, use APSS",
        "optimize DIR/p.toml --algorithm DE, use APSS",
        "optimize DIR/p.toml --algorithm APSS+DE, use APSS",
        "optimize DIR/p.toml -P noisy=false, the problem file decides",
        "compare --problem DIR/p.toml --algorithms APSS, use 'pss optimize'",
        "compare --problem Sphere_2 --algorithms APSS:noisy=true, use 'pss optimize'"
    })
    void whatWouldReportALuckyCallIsRefused(String line, String cure) throws IOException {
        write(NOISY, SCRIPT);

        Ended ended = Ended.pss(line, folder);

        assertThat(ended.code()).isNotZero();
        assertThat(ended.err()).contains(cure);
        assertThat(folder.resolve("calls")).doesNotExist();
    }
}
