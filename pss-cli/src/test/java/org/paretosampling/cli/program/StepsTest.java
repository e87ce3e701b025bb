package org.paretosampling.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Calls with steps, templates and declared outputs, on real child processes. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh")
@Timeout(30)
class StepsTest {
    private static final String STEP = "[[steps]]\ncommand = ['sh', '{home}/sim.sh']\n";
    private static final String PROBLEM = """

            [variables]
            x = { min = 0, max = 1 }
            [objectives]
            cost = "minimize"
            """;

    @TempDir
    Path folder;

    private ProblemFile file(String above, String below) throws IOException {
        return ProblemFile.read(Files.writeString(folder.resolve("p.toml"), above + PROBLEM + below));
    }

    private double[] call(String above, String below, String script) throws IOException {
        Files.writeString(folder.resolve("sim.sh"), script);
        return new Program(file(above, below), folder.resolve("calls"), 8).run(new double[] {0.5});
    }

    private double cost(String output, String script) throws IOException {
        return call(STEP, "[outputs]\ncost = " + output, script)[0];
    }

    @Test
    void stepsRunInOrderInTheCallsFolderWithItsFiles() throws IOException {
        Files.writeString(folder.resolve("deck"), "a = {{ x / 3 }}\n");
        Files.writeString(folder.resolve("typed"), "b = {{ 4 * x }}\n");
        Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("steel"), "c = 7\n");

        double[] outputs = call("""
                digits = 4
                copy = ["lib/steel"]
                [[steps]]
                command = ["sh", "-c", "cat in/job lib/steel - > all; echo cost = 100; exit 3"]
                stdin = "typed"
                exit_codes = [3]
                [[steps]]
                command = ["sh", "{home}/sim.sh"]
                environment = { HALF = "{x}" }
                [templates]
                "in/job" = "deck"
                """, """
                [outputs]
                twice = { formula = "2 * total" }
                total = { formula = "a + b + c + x" }
                a = { file = "all" }
                b = { file = "all", pattern = 'b = (.*)' }
                c = {}
                """, "cat all; grep -q '{\"x\":0.5}' && echo cost = $HALF");

        assertThat(outputs).containsExactly(0.5, 2 * (0.1667 + 2 + 7 + 0.5), 0.1667 + 2 + 7 + 0.5, 0.1667, 2, 7);
        assertThat(folder.resolve("calls")).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"last, 2", "first, 3", "min, -1", "max, 40", "sum, 44"})
    void aPatternSeesEachLineWithItsIndent(String take, double expected) throws IOException {
        String script = "printf ' v 3\\r\\nv 99\\n v -1 v 0.4D+02\\n\\n v 2'";

        assertThat(cost("{ pattern = ' v (\\S+)', take = '" + take + "' }", script))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,true"})
    void aResultFileMayHaveAnyUsualEncoding(Charset charset, boolean marked) throws IOException {
        Files.writeString(folder.resolve("result"), (marked ? "\ufeff" : "") + "T/\u00b0C 21.5  \r\n", charset);

        assertThat(cost("{ file = 'r', pattern = '^T/\u00b0C (\\S+)$' }", "cp \"${0%/*}/result\" r"))
                .isEqualTo(21.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            { pattern = 'v (\\S+)' } | echo v 1; echo 'v ****' | cost is no number
            { pattern = 'v (\\S+)', take = 'max' } | echo 'v ****'; echo v 1 | cost is no number
            { pattern = 'v (\\S+)', take = 'max' } | echo v 1; echo v NaN; echo v 2 | cost is NaN
            { pattern = 'v ([\\d.]+)' } | echo v 1.5E+03 | exponent that its pattern leaves out
            { pattern = 'v (\\S+)' } | echo v 1 >&2; echo 5 | missing output cost
            { file = 'r' } | echo cost = 1 | there is no file r
            { file = 'r' } | mkfifo r | there is no file r
            { formula = '1 / (x - 0.5)' } | true | cost has a formula that gives no number
            """)
    void aValueInDoubtFailsTheCall(String output, String script, String reason) {
        assertThatThrownBy(() -> cost(output, script))
                .isInstanceOf(Failure.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fail_on = ['VISCAL: +Conv'] | echo ' VISCAL:  Convergence failed' >&2 | VISCAL:  Convergence failed
            fail_on = 'ERROR' | echo ERROR in card 7; exit 201 | ERROR in card 7
            require = ['Job finished', 'cost'] | true | no line matches the required 'Job finished'
            exit_codes = [136] | true | exit code 0
            """)
    void aStepFailsByItsLinesOrItsExitCode(String setting, String script, String reason) {
        assertThatThrownBy(() -> call(STEP + setting, "", "echo cost = 1; " + script))
                .isInstanceOfSatisfying(Failure.class, failure -> {
                    assertThat(Failure.reasonIn(failure.toString())).isEqualTo(reason);
                    assertThat(failure.outputs()).containsExactly(1);
                });
    }

    /** The first would backtrack for years, and the second overflows the stack. */
    @ParameterizedTest
    @CsvSource({"((?:.*0){30})1, 60", "((?:0|z)*)1, 90000"})
    @Tag("slow")
    void aPatternThatRunsAwayFailsTheCall(String pattern, int zeros) {
        assertThatThrownBy(() -> cost("{ pattern = '" + pattern + "' }", "printf '%0" + zeros + "d' 0"))
                .hasMessageContaining("ran away");
    }

    @Test
    void theTimeOutCoversAllSteps() {
        assertThatThrownBy(() -> call("timeout = 0.5\n" + STEP.repeat(3), "", "sleep 0.2; echo cost = 1"))
                .hasMessageMatching("(?s)step \\d: time-out after 0.5 s.*");
    }

    @ParameterizedTest
    @CsvSource({
        "0.000123456789, 4, 0.0001235",
        "-1.23456789012345e-7, 12, -1.23456789012e-07",
        "12.000000000000002, 12, 12",
        "123456, 3, 123456",
        "123456.7, 3, 123000",
        "2e23, 0, 2e+23",
        "0.30000000000000004, 0, 0.30000000000000004",
        "-0.0, 5, 0"
    })
    void aDeckGetsShortNumbers(double value, int digits, String text) {
        assertThat(PlainNumber.forADeck(value, digits)).isEqualTo(text);
    }

    /** The text stands below the problem, from line 8 on; or above it, where it has no table. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            [outputs]\\ncost = { formula = 'y' } | line 9: outputs.cost.formula must be a formula of variables and of outputs that this file names: unknown name 'y'
            [outputs]\\ncost = { formula = 'a' }\\na = { formula = 'cost' } | line 9: outputs.cost depends on itself
            [outputs]\\ncost = { pattern = '(' } | line 9: outputs.cost.pattern has the wrong pattern
            [outputs]\\ncost = { pattern = 'v' } | must have one group
            [outputs]\\ncost = { pattern = '(v)', take = 'mean' } | unknown word 'mean'
            [outputs]\\ncost = { take = 'max' } | needs a pattern
            [outputs]\\ncost = { file = '../r' } | inside the call's folder
            [outputs]\\nx = {} | is also a variable
            [rules]\\nr = { formula = 'cost', max = 1 } | line 9: rules.r.formula must be a formula of the variables alone: unknown name 'cost'
            [rules]\\nr = { formula = 'x' } | needs either min, max or both
            [templates]\\njob = 'nothing' | line 9: templates.job names nothing, but there is no such file
            [templates]\\njob = 'wrong' | wrong, line 2: {{ y }} is wrong
            [templates]\\njob.inp = 'deck' | needs quotes
            [templates]\\n'a/../../job' = 'deck' | inside the call's folder
            [templates]\\n'/job' = 'deck' | inside the call's folder
            [templates]\\na = 'deck'\\n'./a/b' = 'deck' | would write a/b where a is written
            [[steps]]\\nstdin = 'deck' | line 8: steps.command is missing
            [[steps]]\\ncommand = ['a', '{y}'] | line 9: steps.command has an unknown variable 'y'
            [[steps]]\\ncommand = ['a', '{{ x }}'] | has double braces
            [[steps]]\\ncommand = ['a']\\nfail_on = ['*ERROR'] | line 10: steps.fail_on has the wrong pattern
            [[steps]]\\ncommand = ['a']\\ndigits = 3 | must stand above the first [table]
            copy = ['../deck'] | line 1: copy must name a file inside the call's folder
            command = ['a'] | does not go with [[steps]]
            digits = 0 | from 1 to 17
            """)
    void aMistakeIsRefusedByItsLine(String text, String message) throws IOException {
        Files.writeString(folder.resolve("deck"), "{{ x }}");
        Files.writeString(folder.resolve("wrong"), "\n{{ y }}");
        String lines = text.replace("\\n", "\n");

        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        file(text.startsWith("[") ? STEP : lines + "\n" + STEP, text.startsWith("[") ? lines : ""))
                .withMessageContaining(message);
    }

    @Test
    void aPlainCommandGetsTemplatesOnlyThroughItsFolder() throws IOException {
        Files.writeString(folder.resolve("deck"), "cost = {{ 2 * x }}");
        String templates = "[templates]\ndeck = 'deck'";

        assertThat(call("command = ['cat', '{dir}/deck']", templates, "")).containsExactly(1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> file("command = ['cat', 'deck']", templates))
                .withMessageContaining("pass it {dir}");
    }

    @Test
    void aPlainCommandLeavesHomeAlone() throws IOException {
        assertThat(call("command = ['sh', '-c', 'home=3; echo cost = ${home}']", "", ""))
                .containsExactly(3);
    }
}
