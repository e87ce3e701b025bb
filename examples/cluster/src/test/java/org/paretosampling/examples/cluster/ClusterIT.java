package org.paretosampling.examples.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
    @Test
    void aWorkerDiesMidRunAndTheResultIsThatOfASerialRun(@TempDir Path folder) throws Exception {
        Path output = folder.resolve("output");
        Process example = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        "target/pss-cluster.jar",
                        "--kill-worker")
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        boolean ended = example.waitFor(5, TimeUnit.MINUTES);
        example.destroyForcibly();

        assertThat(output)
                .content()
                .contains("Workers at the start: 2", "Workers at the end: 1")
                .containsPattern("MOEA Framework: (\\S+) on the cluster, \\1 in series")
                .containsPattern("jMetal: (\\S+) on the cluster, \\1 in series")
                .containsPattern("MOEA Framework, asynchronous: \\S+ after 3000 evaluations")
                .containsPattern("jMetal, asynchronous: \\S+ after 3000 evaluations");
        assertThat(ended).isTrue();
        assertThat(example.exitValue()).isZero();
    }
}
