package org.paretosampling.benchmarks.problem;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.Program;
import org.paretosampling.cli.program.ProgramProblem;

/** Two design problems on real simulators, whose problem files are not part of this project. */
public final class Simulators {
    public static final int BRACKET_CALLS = 120;
    public static final int AMPLIFIER_CALLS = 240;

    /** Grams and millimetres. */
    private static final double[] BRACKET_REFERENCE = {1300, 3};

    private static final double BRACKET_WHOLE = 2409;

    private Simulators() {}

    /** A bracket's mass against its deflection, in CalculiX, scored by the share of the hypervolume. */
    public static RecordedTask bracket(Path folder) {
        return task(
                folder.resolve("bracket/front.toml"),
                costs -> Front.hypervolume(costs, BRACKET_REFERENCE) / BRACKET_WHOLE);
    }

    /** An amplifier from stock parts, in ngspice, scored by the least power in mW; infinite if nothing is feasible. */
    public static RecordedTask amplifier(Path folder) {
        return task(
                folder.resolve("amplifier/stock-parts.toml"),
                costs -> costs.stream().mapToDouble(point -> point[0]).min().orElse(Double.POSITIVE_INFINITY));
    }

    private static RecordedTask task(Path path, ToDoubleFunction<List<double[]>> score) {
        Program program = new Program(ProblemFile.read(path), Program.TEMPORARY, Program.USUAL_PATIENCE);
        return new RecordedTask(algorithm -> new ProgramProblem(program, algorithm), score);
    }
}
