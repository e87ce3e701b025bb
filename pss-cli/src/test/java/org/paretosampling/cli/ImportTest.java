package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh and awk")
class ImportTest extends ScriptedRuns {
    private static final String BOWL = "awk -v x=\"$1\" 'BEGIN { printf \"cost = %.17g\\nload = 1\\n\", (x - 0.3)^2 }'";

    private static final String MIXED = """
            command = ["sh", "sim.sh", "{x}"]
            [variables]
            x = { min = 0, max = 1 }
            t = { min = 0, max = 1, step = 0.1 }
            steel = { choices = ["S235", "S355"] }
            [objectives]
            cost = "minimize"
            [constraints]
            load = { max = 2 }
            [rules]
            room = { formula = "x + t", max = 1.5 }
            """;

    private void table(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("run/report.html"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--workers 2 --async", "--algorithm PSS+DE"})
    void rowsCostNothingAreMarkedAndStayWithTheRun(String flags) throws IOException {
        write(FILE, BOWL);
        table("old.csv", "who,cost,x\nme,0.25,0.8\nyou,-1,0.55\n");
        Ended first = optimize("--evaluations 5 --import DIR/old.csv " + flags);
        assertThat(first.err()).contains("Imported 2 of the 2 rows in old.csv.");
        assertThat(first.out()).contains("made 5 evaluations", "imported from old.csv, line 3");
        assertThat(rows()).hasSize(5);
        assertThat(best().get("imported").getAsString()).isEqualTo("old.csv, line 3");
        assertThat(report()).contains("Imported 2 of the 2 rows", ">imported<");

        Files.delete(folder.resolve("old.csv"));
        optimize("--evaluations 7 " + flags);
        assertThat(calls()).isEqualTo(7);
        assertThat(bestX()).isEqualTo(0.55);
    }

    @Test
    void theSearchLearnsFromThemAndDoesNotRepeatThem() throws IOException {
        write(FILE.replace("max = 1", "max = 1, start = 0.5"), BOWL);
        table("old.csv", "x,cost\n0,0.09\n0.1,0.04\n0.5,0.04\n0.6,0.09\n0.8,0.25\n1,0.49\n");
        optimize("--evaluations 2 --import DIR/old.csv");
        assertThat(column(0)).doesNotContain(0.5);
        assertThat(bestX()).isCloseTo(0.3, within(0.01));
        assertThat(best().has("imported")).isFalse();
    }

    @Test
    void theSameCommandGoesOnLikeAnUnbrokenRun() throws IOException {
        write(FILE, BOWL);
        table("old.csv", "x,cost\n0.1,0.04\n0.9,0.36\n");
        optimize("--evaluations 8 --import DIR/old.csv");
        List<Double> whole = column(0);
        Files.write(journal(), Files.readAllLines(journal()).subList(0, 5));
        assertThat(optimize("--evaluations 8 --import DIR/old.csv").err())
                .doesNotContain("warning")
                .containsOnlyOnce("Imported");
        assertThat(column(0)).isEqualTo(whole);
    }

    @Test
    void eachRowThatIsNotUsedHasItsReason() throws IOException {
        write(MIXED, BOWL);
        table("old.csv", """
                x,t,steel,cost,load,status
                0.5,0.30000000000000004,s355,-1,1,ok
                0.5,0.3,S355,-1,1,ok
                1.5,0.3,S235,-9,1,ok
                0.5,0.35,S235,-9,1,ok
                0.5,0.3,<b>,-9,1,ok
                0.9,0.9,S235,-9,1,ok
                0.4,0.3,S235,-9,,ok
                0.4,0.3,S235,#N/A,1,ok
                0.4,0.3,S235,-9,1,failed: time-out
                0,4,0.3,S235,-9,1,ok
                0.2,0.3,S235,-9,3,ok
                0.4,0.3,S235,-9,1""");
        assertThat(optimize("--evaluations 1 --import DIR/old.csv").err().replaceAll(" +", " "))
                .contains(
                        "Imported 2 of the 12 rows",
                        "| the run has it already | 1 | 3 |",
                        "| x has a value that the problem file does not allow | 1 | 4 |",
                        "| t has a value that the problem file does not allow | 1 | 5 |",
                        "| steel is '<b>', which is none of its choices | 1 | 6 |",
                        "| it breaks the rule room | 1 | 7 |",
                        "| load has no value | 1 | 8 |",
                        "| cost is '#N/A', which is no plain number | 1 | 9 |",
                        "| its status says that it failed | 1 | 10 |",
                        "more cells than the header",
                        "| it is cut short | 1 | 13 |");
        assertThat(best().getAsJsonObject("variables")).hasToString("{\"x\":0.5,\"t\":0.3,\"steel\":\"S355\"}");
        assertThat(report()).contains("&lt;b&gt;").doesNotContain("<b>");

        edit("p.toml", "x = { min = 0, max = 1 }", "x = { min = 0, max = 2 }");
        edit("p.toml", "max = 1.5", "max = 1.8");
        optimize("--evaluations 1");
        assertThat(bestX()).isEqualTo(1.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aSpreadsheetsFormIsRead(String charset) throws IOException {
        write(FILE, BOWL);
        String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
        Files.write(
                folder.resolve("old.csv"),
                (mark + "Pr\u00fcfung;;\r\nCost ;X;Remark\r\n-1,5E-3;0,125;\"two\r\nlines\"\r\n;;\r\n")
                        .getBytes(charset));
        assertThat(optimize("--evaluations 1 --import DIR/old.csv").err()).contains("Imported 1 of the 1 rows");
        assertThat(bestX()).isEqualTo(0.125);
        assertThat(best().getAsJsonObject("objectives").get("cost").getAsDouble())
                .isEqualTo(-0.0015);
    }

    @Test
    void anotherRunsJournalIsImportedAndTheRunsOwnAddsNothing() throws IOException {
        write(FILE, BOWL);
        Ended.pss("optimize DIR/p.toml --out DIR/other --evaluations 4", folder);
        assertThat(optimize("--evaluations 3 --import DIR/other/evaluations.csv")
                        .err())
                .contains("Imported 4 of the 4 rows");
        assertThat(optimize("--evaluations 3 --import DIR/run/evaluations.csv").err())
                .contains("Imported 4 of the 4 rows", "Imported 0 of the 3 rows");
        assertThat(calls()).isEqualTo(7);
    }

    @Test
    void aTargetThatARowHasReachedNeedsNoCall() throws IOException {
        write(FILE, BOWL);
        table("old.csv", "x,cost\n0.3,0\n");
        assertThat(optimize("--target 0.001 --import DIR/old.csv").out())
                .contains("made 0 evaluations", "the target is reached");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x,price/0.5,1 | no column for cost",
                "x,cost | no rows below its header",
                "x,cost,cost/0.5,1,2 | two columns named cost",
                "x,cost/0.5,\"1,234\" | may be a decimal mark or a thousands mark",
                "x,cost/1,\"1,234\" | may be a decimal mark or a thousands mark",
                "x,cost,note/0.5,1,\"open/0.6,2,b/0.7,3,c | line 2 leaves a quote open",
                "PK\u0003\u0004\u0000x | save it as CSV"
            })
    void aTableInDoubtIsRefusedBeforeAnythingIsWritten(String lines, String reason) throws IOException {
        write(FILE, BOWL);
        Files.write(folder.resolve("old.csv"), lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
        Ended ended = optimize("--import DIR/old.csv");
        assertThat(ended.err()).contains("old.csv", reason);
        assertThat(ended.code()).isEqualTo(2);
        assertThat(folder.resolve("run")).doesNotExist();
    }
}
