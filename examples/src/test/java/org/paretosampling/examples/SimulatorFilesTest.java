package org.paretosampling.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.Program;

/** The examples that run real simulators. */
class SimulatorFilesTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("pss.checkout", ".."), "examples");

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    @ParameterizedTest
    @CsvSource({
        "amplifier/problem.toml, power_mw",
        "aerofoil/problem.toml, lift_to_drag",
        "bracket/problem.toml, mass",
        "bracket/front.toml, mass"
    })
    void isReadWithItsTemplatesWhereNoSimulatorIs(String name, String objective) {
        assertThat(ProblemFile.read(EXAMPLES.resolve(name)).outputs()).startsWith(objective);
    }

    /** The values are those that a wrapper script reads from the same solver, in the middle of the ranges. */
    @ParameterizedTest
    @CsvSource({
        "amplifier, ngspice, 6.314507 31.15284 215.1466 946165.9 0.855956",
        "aerofoil, xfoil python3, 118.902 0.12061 -0.076",
        "bracket, ccx python3, 447.12 60.72294 1.263705"
    })
    @Tag("slow")
    void givesTheSolversValues(String name, String programs, String expected, @TempDir Path calls) {
        assumeTrue(Stream.of(programs.split(" ", -1)).allMatch(SimulatorFilesTest::isInstalled));
        ProblemFile file = ProblemFile.read(EXAMPLES.resolve(name).resolve("problem.toml"));

        double[] outputs = new Program(file, calls, 1)
                .run(file.inputs().stream().mapToDouble(Input::middle).toArray());

        String[] values = expected.split(" ", -1);
        for (int i = 0; i < values.length; i++) {
            assertThat(outputs[i]).isCloseTo(Double.parseDouble(values[i]), withinPercentage(0.2));
        }
    }
}
