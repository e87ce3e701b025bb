package org.paretosampling.cli.terminal;

import java.nio.file.Path;
import java.util.List;
import org.paretosampling.problems.Problems;
import picocli.CommandLine.Option;

/** The flag that says where the CEC 2017 data is. */
public final class CecOption {
    public static final String ADVICE = "Give --cec-data; docs/problems.md says where to get it.";

    @Option(
            names = "--cec-data",
            paramLabel = "PATH",
            description = "The CEC 2017 organisers' zip, its unpacked folder, or input_data in it.")
    void set(Path location) {
        System.setProperty(Problems.CEC_DATA_PROPERTY, location.toAbsolutePath().toString());
    }

    /** The flag as it would be typed; empty if there is no data. */
    public List<String> words() {
        return isGiven() ? List.of("--cec-data", System.getProperty(Problems.CEC_DATA_PROPERTY)) : List.of();
    }

    public boolean isGiven() {
        return !System.getProperty(Problems.CEC_DATA_PROPERTY, "").isBlank();
    }
}
