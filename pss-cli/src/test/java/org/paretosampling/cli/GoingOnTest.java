package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What was paid for in a folder outlives whatever the user and the program do next. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh")
class GoingOnTest extends ScriptedRuns {
    private static final String LIMITED = FILE + "[constraints]\nstress = { min = 0.2 }\n";
    private static final String SOLVER = "echo cost = $1; echo stress = $1";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max = 1   | max = 2              | 0.2  | 2   | the range of x
            max = 1   | max = 0.5            | 0.2  | 0.5 | the range of x
            min = 0,  | min = 0.6,           | 0.6  | 1   | the range of x
            0, max = 1| 2, max = 3, log = true | 2  | 3   | the range of x
            min = 0.2 | min = 0.7            | 0.7  | 1   | the limit on stress
            min = 0.2 | min = 0.01           | 0.01 | 1   | the limit on stress
            stress =  | cost =               | 0.2  | 1   | the limit on stress
            """)
    @Tag("slow")
    void oldRowsAreJudgedByThePresentProblem(String old, String now, double least, double most, String change)
            throws IOException {
        write(LIMITED, SOLVER);
        optimize("--evaluations 10");
        List<String> before = rows();
        long outside = change.contains("range")
                ? column(0).stream()
                        .filter(x -> x > most || (least > 0.2 && x < least))
                        .count()
                : 0;
        edit("p.toml", old, now);

        Ended ended = optimize("--evaluations 20");

        assertThat(ended.code()).isZero();
        assertThat(ended.err()).contains(change, "its 10 evaluations");
        assertThat(ended.err().contains(outside + " lie outside")).isEqualTo(outside > 0);
        assertThat(rows()).hasSize(20);
        assertThat(column(0).subList(0, 10))
                .isEqualTo(before.stream()
                        .map(row -> Double.valueOf(row.split(",", -1)[0]))
                        .toList());
        assertThat(bestX())
                .isEqualTo(column(0).stream()
                        .filter(x -> x >= least && x <= most)
                        .min(Double::compare)
                        .orElseThrow());
        assertThat(folder.resolve("run/report.html")).content().doesNotContain("NaN");
        assertThat(optimize("--evaluations 20").err()).doesNotContain("warning");
        assertThat(calls()).isEqualTo(20);
    }

    @Test
    void aRowJustOutsideANewBoundCannotWin() throws IOException {
        write(FILE.replace("max = 1", "max = 1, start = 0"), SOLVER);
        optimize("--evaluations 1");
        write(FILE.replace("min = 0", "min = 1e-12"), SOLVER);
        Ended ended = optimize("--evaluations 1");
        assertThat(ended.err()).contains("no evaluation has given a result that fits");
        assertThat(ended.code()).isEqualTo(1);
        optimize("--evaluations 3");
        assertThat(bestX()).isPositive();
    }

    @Test
    void aChoiceThatIsTakenOutKeepsItsRowsUntilItComesBack() throws IOException {
        String file = FILE.replace("min = 0, max = 1", "choices = [\"=a\", \"bbb\", \"cccc\"], start = \"=a\"");
        String solver = "echo cost = ${#1}";
        write(file, solver);
        optimize("--evaluations 3");
        write(FILE.replace("min = 0, max = 1", "choices = [\"=A\", \"bbb\", \"cccc\"]"), "echo cost = 9");
        assertThat(optimize("--evaluations 5").err()).contains("cannot win");
        assertThat(best().getAsJsonObject("objectives").get("cost").getAsInt()).isGreaterThan(2);
        write(file, solver);
        optimize("--evaluations 5");
        assertThat(best().getAsJsonObject("variables").get("x").getAsString()).isEqualTo("=a");
        assertThat(calls()).isEqualTo(5);
    }

    @Test
    void aDesignThatHadNoObjectiveCannotWinOnceItIsFeasible() throws IOException {
        write(
                LIMITED.replace("max = 1", "max = 1, start = 0.1"),
                "echo stress = $1; [ $n -eq 1 ] && echo cost = NaN || echo cost = $1");
        optimize("--evaluations 4");
        edit("p.toml", "min = 0.2", "min = 0");
        assertThat(optimize("--evaluations 6").err()).contains("Of those, 1 lie outside");
        assertThat(best().getAsJsonObject("objectives").get("cost").getAsDouble())
                .isEqualTo(bestX());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "sh",         | "sh", "-e",
            [objectives]  | y = { min = 0, max = 1 }\\n[objectives]
            stress =      | strain =
            """)
    void aDifferentProblemIsStillRefused(String old, String now) throws IOException {
        write(LIMITED, SOLVER);
        optimize("--evaluations 3");
        List<String> before = rows();
        edit("p.toml", old, now.replace("\\n", "\n"));
        Ended ended = optimize("--evaluations 6");
        assertThat(ended.err()).contains("cannot resume");
        assertThat(ended.code()).isEqualTo(2);
        assertThat(rows()).isEqualTo(before);
    }

    @Test
    @Tag("slow")
    void anotherSeedIsNamed() throws IOException {
        write(FILE, SOLVER);
        optimize("--evaluations 3 --seed 7");
        assertThat(optimize("--evaluations 3").err()).doesNotContain("seed");
        assertThat(optimize("--evaluations 3 --seed 8").err()).contains("run of seed 7", "run of seed 8");
    }

    @Test
    void noBytesFromAProgramSpoilTheJournal() throws IOException {
        write(
                FILE.replace("x = {", "\"höhe\" = {").replace(", \"{x}\"", ""),
                "[ $n -ne 2 ] || { printf 'Tr\\344ger\\0\"\\n' >&2; exit 1; }; echo cost = $n");
        optimize("--evaluations 3");
        assertThat(optimize("--evaluations 5").out()).contains("5 evaluations, of which 1 failed");
        assertThat(calls()).isEqualTo(5);
    }

    @Test
    void aFailedRowKeepsWhatWasPrintedButCannotWin() throws IOException {
        write(LIMITED, "[ $n -ne 2 ] || { echo cost = -7; echo no convergence; exit; }; " + SOLVER);
        optimize("--evaluations 4");
        assertThat(optimize("--evaluations 6").out()).contains("6 evaluations, of which 1 failed");
        assertThat(rows().get(1)).contains(",-7,,", "missing output stress", "no convergence");
        assertThat(best().getAsJsonObject("objectives").get("cost").getAsDouble())
                .isEqualTo(bestX());
    }

    @Test
    void theUsersOwnColumnsStay() throws IOException {
        write(FILE, SOLVER + "; [ $n -le 3 -o -f repaired ]");
        optimize("--evaluations 3");
        List<String> lines = new ArrayList<>(Files.readAllLines(journal()));
        lines.set(0, "comment," + lines.get(0));
        lines.set(1, "\"ask \"\"Jo\"\",\nfirst\"," + lines.get(1));
        lines.set(2, "-5," + lines.get(2) + ",no heading");
        lines.set(3, "," + lines.get(3));
        Files.write(journal(), lines);

        assertThat(optimize("--evaluations 15").err()).contains("These calls do not count");
        Files.createFile(folder.resolve("repaired"));
        assertThat(optimize("--evaluations 5").out()).contains("5 evaluations, of which 0 failed");

        assertThat(journal())
                .content()
                .startsWith("x,cost,status,seconds,comment,\n")
                .contains(",\"ask \"\"Jo\"\",\nfirst\",\n", ",-5,no heading\n")
                .endsWith(",,\n");
        assertThat(folder.resolve("run/evaluations.csv.2.bak")).doesNotExist();
    }

    @Test
    void aStrayQuoteDoesNotSwallowTheRowsBelowIt() throws IOException {
        write(FILE, SOLVER);
        optimize("--evaluations 4");
        edit("run/evaluations.csv", rows().get(1), rows().get(1).replace("ok", "\"ok"));
        assertThat(optimize("--evaluations 4").err()).contains("cannot resume", "line 3");
        assertThat(rows()).hasSize(4);
    }

    @Test
    void linksAreWrittenThrough() throws IOException {
        write(FILE, SOLVER);
        optimize("--evaluations 10");
        for (String name : List.of("evaluations.csv", "best.json")) {
            Path link = folder.resolve("run").resolve(name);
            Files.createSymbolicLink(link, Files.move(link, folder.resolve(name)));
        }
        optimize("--evaluations 15");
        assertThat(Files.readAllLines(folder.resolve("evaluations.csv"))).hasSize(16);
        assertThat(folder.resolve("best.json")).content().contains("\"evaluations\": 15");
    }
}
