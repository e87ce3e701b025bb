package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which designs {@code pss optimize} shows at the end. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh and awk")
class ReportedDesignTest extends ScriptedRuns {
    private static String printing(String thd, String bandwidth) {
        return "awk -v x=$1 'BEGIN { printf \"cost = 1\\nthd = %.17g\\nbandwidth = %.17g\\n\", " + thd + ", "
                + bandwidth + " }'";
    }

    @ParameterizedTest
    @CsvSource({"APSS, 1", "PSS, 1", "PSS, 1e-6", "GA, 1"})
    @Tag("slow")
    void aViolationCountsAsAShareOfItsLimit(String algorithm, double unit) throws IOException {
        write(
                FILE + "[constraints]\nthd = { max = 1 }\nbandwidth = { min = " + 800000 * unit + " }",
                printing("1.1 + 49 * x", unit + " * (799000 + 900 * x)"));
        assertThat(optimize("--evaluations 20 --algorithm " + algorithm).out()).contains("No design is feasible");
        assertThat(bestX()).isEqualTo(Collections.min(column(0)));
    }

    @ParameterizedTest
    @CsvSource({"1e-9", "1", "1e9"})
    @Tag("slow")
    void aLimitOfZeroTakesItsScaleFromTheRun(double unit) throws IOException {
        write(
                FILE + "[constraints]\nthd = { max = 0 }\nbandwidth = { min = 0 }",
                printing("0.1 + 49 * x", unit + " * (x - 20)"));
        optimize("--evaluations 20 --algorithm PSS");
        assertThat(bestX()).isEqualTo(Collections.min(column(0)));
    }

    @Test
    @Tag("slow")
    void theTerminalShowsAFewDesignsOfALongFrontAndNamesTheFileWithAll() throws IOException {
        write(FILE + "gain = \"maximize\"", "echo cost = $1; echo gain = $1");
        String flags = "--evaluations 30 --algorithm PSS";
        String out = optimize(flags).out();
        List<Double> shown = out.lines()
                .filter(line -> line.matches("\\| \\d.*"))
                .map(line -> Double.valueOf(line.split("\\|", -1)[1]))
                .toList();
        assertThat(out).contains("The front of 30 designs", "all are in " + folder.resolve("run/best.json"));
        assertThat(shown).hasSize(10).isSorted();
        assertThat(shown.get(9) - shown.get(0))
                .isGreaterThan(Collections.max(column(0)) - Collections.min(column(0)) - 1e-6);
        assertThat(best().getAsJsonArray("front")).hasSize(30);

        String unsaved = Ended.pss("optimize DIR/p.toml " + flags, folder).out();
        Path temporary = Path.of(unsaved.replaceAll("(?s).*all are in (.*?\\.json).*", "$1"));
        assertThat(temporary).hasSameTextualContentAs(folder.resolve("run/best.json"));
        Files.delete(temporary);
    }
}
