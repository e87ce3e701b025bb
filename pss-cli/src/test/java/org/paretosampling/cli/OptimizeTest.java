package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.product.Jvm;

/** The command on real child processes, which are shell scripts. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh and awk")
class OptimizeTest {
    private static final String FILE = """
            command = ["sh", "sim.sh", "{x}", "{n}", "{k}", "{steel}", "{dir}"]
            [variables]
            x = { min = -1, max = 2, start = 0.3 }
            n = { min = 2, max = 12, integer = true }
            k = { min = 1e-9, max = 1e-2, log = true }
            steel = { choices = ["=1+1", "$(touch hacked); <b>", "{x}, \\"q\\""] }
            [objectives]
            cost = "minimize"
            [constraints]
            stress = { min = 0.5 }
            """;

    private static final String SOLVER = """
            awk -v x="$1" -v n="$2" -v k="$3" -v s="${#4}" 'BEGIN {
              printf "cost = %.17g\\nstress = %.17g\\n", x * x + (n - 5)^2 + (log(k) / log(10) + 6)^2 + s - 4, x }'
            """;

    @TempDir
    Path folder;

    private void write(String file, String script) throws IOException {
        Files.writeString(folder.resolve("p.toml"), file);
        Files.writeString(folder.resolve("sim.sh"), "cat >> calls\n" + script);
    }

    private Ended optimize(String flags) {
        return Ended.pss("optimize DIR/p.toml --out DIR/run " + flags, folder);
    }

    private List<String> lines(String name) throws IOException {
        return Files.exists(folder.resolve(name)) ? Files.readAllLines(folder.resolve(name)) : List.of();
    }

    private String best() throws IOException {
        return Files.readString(folder.resolve("run/best.json"));
    }

    @Test
    void findsTheDesignAndKeepsTextAsText() throws IOException {
        write(FILE, SOLVER);
        Ended ended = optimize("--evaluations 400 --workers 2 --target 0.2501");
        assertThat(ended.out())
                .contains("the target is reached", "at least 0.5: active")
                .containsPattern("n +\\| 5 ");
        assertThat(ended.err()).contains("0 failed, best 0.25", " left");
        assertThat(JsonParser.parseString(best())
                        .getAsJsonObject()
                        .getAsJsonObject("variables")
                        .get("steel")
                        .getAsString())
                .isEqualTo("=1+1");
        assertThat(lines("calls").get(0) + lines("calls").get(1)).contains("{\"x\":0.3,\"n\":7,");
        assertThat(lines("run/evaluations.csv"))
                .hasSize(lines("calls").size() + 1)
                .startsWith("x,n,k,steel,cost,stress,status,seconds")
                .anyMatch(row -> row.contains(",'=1+1,"));
        assertThat(folder.resolve("run/report.html"))
                .content()
                .contains("Convergence", "&lt;b&gt;")
                .doesNotContain("<b>", "NaN");
        assertThat(folder.resolve("hacked")).doesNotExist();
        assertThat(folder.resolve("run/calls")).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"APSS", "NSGA-II", "PSS+CMA-ES"})
    @Tag("slow")
    void goesOnFromATornJournalAndAddsToIt(String algorithm) throws IOException {
        write(FILE, SOLVER);
        String flags = "--algorithm " + algorithm + " -P populationSize=8 --evaluations ";
        optimize(flags + 40);
        String unbroken = best();
        Files.writeString(
                folder.resolve("run/evaluations.csv"),
                String.join("\n", lines("run/evaluations.csv").subList(0, 26)) + "\n0.12,5,1");
        assertThat(optimize(flags + "40 --workers 3").code()).isZero();
        assertThat(best()).isEqualTo(unbroken);
        assertThat(lines("calls")).hasSize(55);
        optimize(flags + 50);
        assertThat(lines("calls")).hasSize(65);
        assertThat(lines("run/evaluations.csv")).hasSize(51);
    }

    @Test
    void aJournalFromASpreadsheetIsReadAndOneFromAnotherProblemIsNot() throws IOException {
        write(FILE.replaceAll("choices = .*", "choices = [\"a\", \"007\"] }"), SOLVER);
        optimize("--evaluations 20");
        String before = best();
        Path journal = folder.resolve("run/evaluations.csv");
        Files.writeString(
                journal,
                Files.readString(journal)
                        .replace(",007,", ",7,")
                        .replace(',', ';')
                        .replace('.', ',')
                        .replace("\n", "\r\n"),
                StandardCharsets.UTF_16);
        assertThat(optimize("--evaluations 20").code()).isZero();
        assertThat(best()).isEqualTo(before);
        assertThat(folder.resolve("run/evaluations.csv.1.bak")).exists();

        List<String> rows = lines("run/evaluations.csv");
        Files.writeString(
                folder.resolve("p.toml"),
                Files.readString(folder.resolve("p.toml")).replace("minimize", "maximize"));
        assertThat(optimize("--evaluations 30").err()).contains("another problem", "cost: minimize", "cost: maximize");
        assertThat(lines("run/evaluations.csv")).isEqualTo(rows);
        assertThat(lines("calls")).hasSize(20);
    }

    @Test
    @Tag("slow")
    void failuresAreKeptByReasonAndLeaveNoProcess() throws IOException {
        write("timeout = 3\n" + FILE, """
                case $(wc -l < calls | tr -d ' ') in
                  2) echo mesh > "$5/log"; echo 'bad mesh' >&2; exit 3 ;;
                  3) (sleep 600 & echo $! >> pids); sleep 600 & echo $! >> pids; trap '' TERM; wait ;;
                  4) exit 0 ;;
                  5) sleep 600 & echo $! >> pids ;;
                  6) yes 'a line of log' | head -n 200000 ;;
                esac
                """ + SOLVER);
        Ended ended = optimize("--evaluations 8");
        assertThat(ended.out())
                .contains("3 failed", "exit code 3", "bad mesh", "time-out after 3 s", "missing output cost");
        assertThat(folder.resolve("run/calls")).isDirectoryRecursivelyContaining("glob:**/log");
        assertThat(lines("pids")).hasSize(3).noneMatch(OptimizeTest::isRunning);
    }

    /** A killed process that nobody has reaped has no command. */
    private static boolean isRunning(String pid) {
        return ProcessHandle.of(Long.parseLong(pid))
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({"TERM", "KILL"})
    @Tag("slow")
    void aStoppedCommandPaysAgainOnlyForWhatWasInFlight(String signal) throws Exception {
        write(
                FILE,
                "if [ -f hang ] && [ $(wc -l < calls) -eq 13 ]; then echo $$ > pid; kill -" + signal
                        + " $PPID; exec sleep 5; fi\n" + SOLVER);
        Files.createFile(folder.resolve("hang"));
        Jvm stopped = Jvm.run(
                folder,
                Jvm.CLASS_PATH,
                Main.class.getName(),
                "optimize",
                "p.toml",
                "--evaluations",
                "30",
                "--out",
                "run");
        assertThat(lines("run/evaluations.csv")).hasSize(13);
        if (signal.equals("TERM")) {
            assertThat(stopped.output()).contains("it was stopped", "Report:");
            assertThat(lines("pid")).noneMatch(OptimizeTest::isRunning);
        }
        ProcessHandle.of(Long.parseLong(lines("pid").get(0))).ifPresent(ProcessHandle::destroyForcibly);
        optimize("--evaluations 30");
        assertThat(lines("calls")).hasSize(31);
        Ended.pss("optimize DIR/p.toml --evaluations 30 --out DIR/unbroken", folder);
        assertThat(folder.resolve("unbroken/best.json")).hasContent(best());
    }

    @Test
    void aProgramThatGivesNothingStopsSoonAndCostsNoBudget() throws IOException {
        write(FILE, "echo 'Cost is 5'");
        Ended ended = optimize("--evaluations 20");
        assertThat(ended.err()).contains("missing output cost", "Cost is 5");
        assertThat(ended.code()).isEqualTo(1);
        assertThat(lines("calls")).hasSize(8);

        write(FILE.replace("\"sh\", ", ""), SOLVER);
        assertThat(optimize("--evaluations 20").err()).contains("cannot start sim.sh", "write ./sim.sh");
        assertThat(Ended.pss("compare --problem DIR/p.toml --algorithms APSS,DE", folder)
                        .err())
                .contains("cannot start");

        write(FILE, SOLVER);
        assertThat(optimize("--evaluations 20").out()).contains("20 evaluations, of which 0 failed");
    }

    @Test
    void timeEndsEvenAHungCall() throws IOException {
        write(FILE, "if [ $(wc -l < calls) -eq 2 ]; then echo $$ > pid; exec sleep 600; fi\n" + SOLVER);
        assertThat(optimize("--time 1.5s").out()).contains("made 1 evaluations", "the time is up");
        assertThat(lines("pid")).noneMatch(OptimizeTest::isRunning);
    }

    @Test
    void asyncGoesOnPastASlowCall() throws IOException {
        write(
                "timeout = 60\n" + FILE,
                "if mkdir slow 2> /dev/null; then until [ $(wc -l < calls) -ge 40 ]; do sleep 0.1; done; fi\n"
                        + SOLVER);
        assertThat(optimize("--evaluations 40 --workers 4 --async").out())
                .contains("40 evaluations, of which 0 failed");
    }

    @Test
    void severalObjectivesGiveAFrontAndAStudyTakesTheFile() throws IOException {
        write(FILE.replace("[constraints]", "stress = \"maximize\"\n[constraints]"), SOLVER);
        assertThat(optimize("--evaluations 40").out()).contains("The front of");
        assertThat(best()).contains("\"front\"");
        assertThat(Ended.pss("compare --problem DIR/p.toml --algorithms APSS,GDE3 --evaluations 15 --runs 1", folder)
                        .out())
                .contains("hypervolume", "GDE3");
        assertThat(lines("calls")).hasSize(70);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max = 2,      | max = -2,         | line 3: variables.x.min must not be above max
            max = 2,      | maks = 2,         | line 3: variables.x.maks is an unknown key 'maks'; did you mean 'max'
            max = 2,      | max = "2",        | line 3: variables.x.max must be a finite number
            start = 0.3   | start = 0,3       | decimal point
            start = 0.3   | start = 3         | line 3: variables.x.start is not a value
            min = 2,      | min = 2.5,        | line 4: variables.n.min must be a whole number
            min = 1e-9    | min = 0           | line 5: variables.k.log needs a min above 0
            "minimize"    | "least"           | line 8: objectives.cost must be "minimize"
            { min = 0.5 } | { tolerance = 1 } | line 10: constraints.stress needs either
            "{steel}"     | "{stel}"          | line 1: command has an unknown variable 'stel'; did you mean 'steel'
            [objectives]  | [objective]       | line 7: objective is an unknown key
            """)
    void aBadFileIsRefusedByLineAndKey(String right, String wrong, String message) throws IOException {
        write(FILE.replace(right, wrong), SOLVER);
        Ended ended = optimize("--evaluations 5");
        assertThat(ended.err()).contains(message);
        assertThat(ended.code()).isEqualTo(2);
        assertThat(folder.resolve("run")).doesNotExist();
    }
}
