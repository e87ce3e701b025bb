package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntConsumer;
import java.util.logging.Logger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.core.internal.check.Warnings;

/** In both frameworks, the journal is the truth about what was paid for. The problem is the sum of two squares. */
abstract class PaidRowsTest {
    private static final Logger LOGGER = Logger.getLogger(Warnings.NAME);

    @TempDir
    Path folder;

    final List<String> warnings = new CopyOnWriteArrayList<>();
    int calls;
    IntConsumer onCall = call -> {};
    IntConsumer afterGeneration = evaluations -> {};
    double lower = -5;
    double upper = 5;
    Long seed = 1L;
    Path journal;
    Path checkpoint;

    /** How a run ended. The best point's numbers are NaN if there is none. */
    record Result(int evaluations, double x, double cost) {}

    /** Runs up to this many evaluations in all, with any checkpoint saved after every 100. */
    abstract Result run(String name, int budget);

    abstract void seedTheFramework(long value);

    @BeforeEach
    void listen() {
        journal = folder.resolve("out/run.csv");
        LOGGER.setFilter(warning -> !warnings.add(warning.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOGGER.setFilter(null);
    }

    double cost(double x, double y) {
        onCall.accept(++calls);
        return x * x + y * y;
    }

    private List<String> rows() throws IOException {
        return Files.readAllLines(journal).stream().skip(1).toList();
    }

    private static double cell(String row, int column) {
        return Double.parseDouble(row.split(",", -1)[column]);
    }

    private double leastCost() throws IOException {
        return rows().stream().mapToDouble(row -> cell(row, 2)).min().orElseThrow();
    }

    private interface FileAction {
        void run() throws IOException;
    }

    private static void unchecked(FileAction action) {
        try {
            action.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs to the end, but leaves the files as a crash during this call would have. */
    private Result crashAt(int call, String name, int budget) throws IOException {
        Path copies = Files.createTempDirectory(folder, "crash");
        onCall = each -> unchecked(() -> {
            if (each == call) {
                Files.copy(journal, copies.resolve("run.csv"));
                Files.copy(Path.of(journal + ".about"), copies.resolve("run.csv.about"));
                Files.copy(checkpoint, copies.resolve("state"));
            }
        });
        Result unbroken = run(name, budget);
        journal = copies.resolve("run.csv");
        checkpoint = copies.resolve("state");
        onCall = each -> {};
        calls = 0;
        return unbroken;
    }

    @ParameterizedTest
    @CsvSource({"PSS+DE, 281", "PSS+DE, 181", "APSS+CMA-ES, 281", "PSS, 281", "APSS, 181"})
    void theRowsAfterAnOlderCheckpointCount(String name, int crash) throws IOException {
        checkpoint = folder.resolve("state");
        Result unbroken = crashAt(crash, name, 300);
        assertThat(run(name, 300)).isEqualTo(unbroken);
        assertThat(calls).isEqualTo(301 - crash);
        assertThat(rows()).hasSize(300);
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "PSS+DE"})
    void aJournalThatBeganAfterTheCheckpointCountsToo(String name) throws IOException {
        checkpoint = folder.resolve("state");
        Path later = journal;
        journal = null;
        double before = run(name, 120).cost();
        journal = later;
        crashAt(391, name, 400);
        Result resumed = run(name, 400);
        assertThat(calls).isEqualTo(10);
        assertThat(resumed.evaluations()).isEqualTo(400);
        assertThat(rows()).hasSize(280);
        assertThat(resumed.cost()).isEqualTo(Math.min(before, leastCost()));
    }

    @Test
    void aBetterRowWinsOverAFinishedCheckpoint() throws IOException {
        checkpoint = folder.resolve("state");
        run("PSS", 60);
        Files.writeString(journal, Files.readString(journal).replace(rows().get(40), "0,0,0,,ok,0"));
        assertThat(run("PSS", 60)).isEqualTo(new Result(60, 0, 0));
        assertThat(calls).isEqualTo(60);
    }

    @Test
    void aSecondRunIsRefusedWhileTheFirstWrites() throws IOException {
        afterGeneration = evaluations -> {
            afterGeneration = later -> {};
            assertThatThrownBy(() ->
                            CompletableFuture.runAsync(() -> run("PSS", 90)).join())
                    .hasMessageContainingAll("another run is writing", "run.csv");
        };
        run("PSS", 90);
        assertThat(rows()).hasSize(90);
        assertThat(calls).isEqualTo(90);
    }

    @Test
    void rowsThatCouldNotBeWrittenAreTriedAgainAtTheEnd() throws IOException {
        onCall = call -> unchecked(() -> {
            if (call == 91) {
                Files.move(folder.resolve("out"), folder.resolve("away"));
            }
        });
        afterGeneration = evaluations -> unchecked(() -> {
            if (evaluations == 100) {
                Files.move(folder.resolve("away"), folder.resolve("out"));
            }
        });
        run("PSS", 100);
        assertThat(rows()).hasSize(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"out", "out/run.csv"})
    void theCallerLearnsOfRowsThatAreStillLost(String moved) throws IOException {
        onCall = call -> unchecked(() -> {
            if (call == 91) {
                Files.move(folder.resolve(moved), folder.resolve("away"));
            }
        });
        String message = assertThatThrownBy(() -> run("PSS", 100))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("run.csv", "last 10 row")
                .actual()
                .getMessage();
        Path rescued = Path.of(message.replaceAll(".*they are in (.*), so add.*", "$1"));
        assertThat(Files.readAllLines(rescued)).hasSize(11);
        Files.delete(rescued);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege")
    void linksAreWrittenThrough() throws IOException {
        Path rows = folder.resolve("rows");
        Path state = folder.resolve("state");
        journal = Files.createSymbolicLink(folder.resolve("run.csv"), rows);
        checkpoint = Files.createSymbolicLink(folder.resolve("checkpoint"), state);
        run("PSS", 10);
        run("PSS", 15);
        assertThat(List.of(journal, checkpoint)).allMatch(Files::isSymbolicLink);
        assertThat(Files.readAllLines(rows)).hasSize(16);
        journal = null;
        checkpoint = state;
        run("PSS", 15);
        assertThat(calls).isEqualTo(15);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anotherSeedIsNamedEveryTime(boolean given) {
        for (long each : new long[] {1, 1, 2, 2, 1}) {
            warnings.clear();
            seed = given ? each : null;
            seedTheFramework(each);
            run("PSS", 60);
            assertThat(warnings.stream().anyMatch(warning -> warning.contains("not an independent run of seed")))
                    .isEqualTo(each != 1);
        }
        assertThat(calls).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource({"PSS, -8, 8", "PSS, 1, 5", "APSS, 1, 5", "PSS+DE, 1, 5", "PSS, 6, 7", "APSS, 6, 7", "PSS+DE, 6, 7"})
    void rowsOutliveAChangeOfBounds(String name, double newLower, double newUpper) throws IOException {
        run(name, 40);
        List<String> before = rows();
        lower = newLower;
        upper = newUpper;
        assertThat(run(name, 40).evaluations()).isEqualTo(40);
        Result result = run(name, 70);
        assertThat(warnings).anyMatch(warning -> warning.matches(".*change of the bounds.* its 40 evaluations.*"));
        assertThat(rows()).hasSize(70).startsWith(before.toArray(String[]::new));
        assertThat(result.cost())
                .isEqualTo(rows().stream()
                        .filter(row -> cell(row, 0) >= lower && cell(row, 1) >= lower)
                        .mapToDouble(row -> cell(row, 2))
                        .min()
                        .orElseThrow());
        assertThat(run(name, 70)).isEqualTo(result);

        lower = -8;
        upper = 8;
        assertThat(run(name, 70).cost()).isEqualTo(leastCost());
        assertThat(calls).isEqualTo(70);
    }
}
