package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What the report of a run says beyond its result. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh and awk")
class ReportAnswersTest extends ScriptedRuns {
    private static final String OUTPUTS =
            "awk -v x=\"$1\" 'BEGIN { printf \"cost = %.17g\\nload = %.17g\\nsag = %.17g\\n\", 3 * x, 10 * x, 1 / (x + 0.1) }'";

    /** The report's words, with a bar between two cells or elements. */
    private String report() throws IOException {
        return Files.readString(folder.resolve("run/report.html")).replaceAll("(<[^>]*>\\s*)+", "|");
    }

    @Test
    void slopesAndCostsComeFromTheCallsThatWereMade() throws IOException {
        write(FILE + "[constraints]\nload = { min = 5 }\n", OUTPUTS);
        optimize("--evaluations 40");
        assertThat(calls()).isEqualTo(40);
        assertThat(report())
                .contains("|x|3.000 \u00b1 0.002|10.000 \u00b1 0.00", "What changes cost", "History of each constraint")
                .containsPattern("\\|load, min\\|constraint\\|5 to 4.95\\|0.0150\\d* \u00b1 [\\d.]+\\|1%\\|0.300");
    }

    @Test
    void aShortRunSaysWhyItHasNone() throws IOException {
        write(FILE, OUTPUTS);
        optimize("--evaluations 4");
        assertThat(report())
                .contains("This is left out, as the calls near the best design are too few")
                .doesNotContain("\u00b1");
    }

    @Test
    void missedLimitsAreNamedWithTheirAmounts() throws IOException {
        write(
                FILE.replace("max = 1", "max = 1, start = 1")
                        + "[constraints]\nload = { min = 12.5 }\nsag = { max = 20 }\n",
                OUTPUTS);
        assertThat(optimize("--evaluations 5").err()).contains("none feasible yet", "; load 2.5 (20%) too low");
        assertThat(report())
                .contains("|load|at least 12.5|10|2.5 (20%)|0 of 5|10|")
                .doesNotContain("What the limits cost");
    }

    @Test
    void aLogScaleVariableHasALogAxisHoweverNarrow() throws IOException {
        write(FILE.replace("min = 0, max = 1", "min = 1, max = 50, log = true"), OUTPUTS);
        optimize("--evaluations 3");
        assertThat(report()).contains("|1|2|5|10|20|50|");
    }

    @Test
    void aFrontHasEndsAndAKnee() throws IOException {
        write(FILE + "sag = \"minimize\"\n", OUTPUTS);
        optimize("--evaluations 30");
        assertThat(report())
                .contains("|Least cost|0|10|0|", "|Least sag|3|0.909091|1|", "x along the front")
                .containsPattern("\\|Knee\\|[\\d.]+\\|[\\d.]+\\|0\\.[12]");
    }
}
