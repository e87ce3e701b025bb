package org.paretosampling.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.core.internal.check.Warnings;

/** Single calls of real child processes: what they get, what is read from them, and how they end. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need bash")
class ProgramTest {
    private static final String FILE = """
            command = ["bash", "sim.sh", "{x}"]
            [variables]
            x = { min = 0, max = 1 }
            [objectives]
            cost = "minimize"
            """;

    private static final Logger LOGGER = Logger.getLogger(Warnings.NAME);

    private final List<String> warnings = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void listen() {
        LOGGER.setFilter(warning -> !warnings.add(warning.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOGGER.setFilter(null);
    }

    private Program program(String file, String script) throws IOException {
        Files.writeString(folder.resolve("p.toml"), file);
        Files.writeString(folder.resolve("sim.sh"), script);
        return new Program(ProblemFile.read(folder.resolve("p.toml")), folder, 8);
    }

    private double[] call(String file, String script) throws IOException {
        return program(file, script).run(new double[] {0.5});
    }

    private List<ProcessHandle> survivors() throws IOException {
        return Files.readAllLines(folder.resolve("pids")).stream()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .filter(ProcessTable::isRunning)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "exec > >(tee log); echo 'cost = 100'; sleep 0.01; seq 30000; echo 'cost = 1'",
                "echo 'cost = 100'; (sleep 0.03; echo 'cost = 1') &",
                "echo 'cost = 100' > /dev/stdout; printf 'cost = 1' > /dev/stdout"
            })
    void outputIsReadToItsEnd(String script) throws IOException {
        Program program = program(FILE, script);
        for (int i = 0; i < 10; i++) {
            assertThat(program.run(new double[] {0.5})).containsExactly(1);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aSilentProcessThatHoldsTheOutputIsEndedAndItsLastWordsDoNotCount() throws IOException {
        assertThat(call(FILE, "(trap 'echo cost = 9; exit' TERM; sleep 60 & wait) & echo $! > pids; echo cost = 1"))
                .containsExactly(1);
        assertThat(survivors()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("held its output open", "setsid");
    }

    @Test
    @Tag("slow")
    void aProcessThatNeverFallsSilentCannotHangTheCall() throws IOException {
        String file = "timeout = 2\n" + FILE;
        assertThat(call(file, "echo cost = 1; while echo alive; do sleep 0.1; done &"))
                .containsExactly(1);
        assertThatThrownBy(() -> call(file, "while echo cost = $RANDOM; do sleep 0.1; done &"))
                .hasMessageContaining("still printing values");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sh solver.sh; echo done", "sh solver.sh > /dev/null 2>&1 & sleep 0.2; exit 1"})
    @EnabledOnOs(OS.LINUX)
    void everyProcessOfACallMayTidyUp(String script) throws IOException {
        Files.writeString(
                folder.resolve("solver.sh"), "trap 'sleep 0.2 && echo > released; exit 1' TERM; sleep 20 & wait");
        assertThatThrownBy(() -> call("timeout = 0.5\n" + FILE, script)).isInstanceOf(Failure.class);
        assertThat(folder.resolve("released")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            setsid sleep 20 </dev/null >/dev/null 2>&1 & | exit 1   | 1
            setsid sleep 20 </dev/null >log 2>&1 &       | sleep 20 | 1
            setsid sleep 20 &                            | wait     | 0
            sleep 20 </dev/null >/dev/null 2>&1 &        | exit 1   | 0
            """)
    @EnabledOnOs(OS.LINUX)
    void onlyADetachedServerOutlivesAFailedCall(String server, String end, int count) throws IOException {
        assertThatThrownBy(() -> call("timeout = 0.4\n" + FILE, server + " echo $! > pids; " + end))
                .isInstanceOf(Failure.class);
        List<ProcessHandle> survivors = survivors();
        survivors.forEach(ProcessHandle::destroyForcibly);
        assertThat(survivors).hasSize(count);
    }

    @ParameterizedTest
    @CsvSource({"exit 0, missing output mass", "exit 3, exit code 3", "sleep 20, time-out"})
    void aFailedCallKeepsWhatItPrinted(String end, String reason) throws IOException {
        Program program = program(
                "timeout = 0.5\n" + FILE + "[constraints]\nmass = { max = 1 }\nstress = { max = 1 }",
                "echo cost = 2; echo stress = 3; echo no mesh; echo oops >&2; " + end);
        Failure failure = catchThrowableOfType(Failure.class, () -> program.run(new double[] {0.5}));
        assertThat(failure.outputs()).containsExactly(2, Double.NaN, 3);
        assertThat(failure.toString()).startsWith(reason).contains("no mesh").endsWith("oops");
    }

    @ParameterizedTest
    @CsvSource({
        "-5e-4, -0.0005",
        "1.25e-9, 0.00000000125",
        "12345678.5, 12345678.5",
        "1000000000000000, 1000000000000000",
        "1152921504606846976, 1152921504606846976",
        "2e23, 200000000000000000000000.0",
        "1e70, 10000000000000000000000000000000000000000000000000000000000000000000000.0"
    })
    void theProgramGetsPlainDecimals(String choice, String text) throws IOException {
        Program program =
                program(FILE.replace("min = 0, max = 1", "choices = [" + choice + "]"), "echo $1 $(cat) > got; echo 1");
        program.run(new double[] {program.file().inputs().get(0).valueAt(0)});
        assertThat(folder.resolve("got")).hasContent(text + " {\"x\":" + text + "}");
    }

    @Test
    void plainDecimalsLoseNoDigit() {
        new Random(1)
                .longs(2000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> assertThat(PlainNumber.text(value))
                        .matches("-?\\d+(\\.\\d+)?")
                        .satisfies(text -> assertThat(Double.parseDouble(text)).isEqualTo(value)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            choices = [1, 9007199254740993]                          | x.choices holds 9007199254740993
            min = 9007199254740993, max = 9007199254740993           | x.min holds 9007199254740993
            min = 9007199254740992, max = 9007199254740996, step = 1 | x.step is too fine
            """)
    void anIntegerThatWouldChangeIsRefused(String variable, String message) {
        assertThatThrownBy(() -> program(FILE.replace("min = 0, max = 1", variable), ""))
                .hasMessageContaining("line 3: variables." + message);
    }

    @Test
    void aFileThatWasPastedBadlyIsToldWhatIsWrong() {
        assertThatThrownBy(() -> program("```toml\n" + FILE + "```\n", "")).hasMessageContaining("backticks");
        assertThatThrownBy(() -> program(FILE.replace("minimize", "minimize."), ""))
                .hasMessageContaining("but is 'minimize.'");
    }

    @Test
    void theShellsOwnVariableCanBeWrittenAndAClashIsTold() throws IOException {
        assertThat(call(FILE.replace("\"sim.sh\"", "\"-c\", \"x=7; echo cost = ${x-}$x\""), ""))
                .containsExactly(77);
        assertThat(warnings).isEmpty();
        call(FILE.replace("{x}", "--price=${x}"), "echo $1 > got; echo 1");
        assertThat(folder.resolve("got")).hasContent("--price=$0.5");
        assertThat(warnings).singleElement().asString().contains("line 1: command holds ${x}", "${x-}");
    }
}
