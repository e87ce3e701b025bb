package org.paretosampling.problems;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Third-party material that is kept beside the checkout, not in it. */
final class Shared {
    private Shared() {}

    /** The file, or a skipped test if it is absent. */
    static Path paper(String name) {
        Path file = Path.of(System.getProperty("pss.checkout", ".."), "../shared/paper", name);
        assumeTrue(Files.exists(file), "needs ../shared/paper/" + name + ", which is not part of the repository");
        return file;
    }
}
