package org.paretosampling.product;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The journal and the time limit for one evaluation, in both frameworks. */
abstract class JournalTest {
    private static final int BUDGET = 240;

    @TempDir
    Path folder;

    private final AtomicInteger calls = new AtomicInteger();
    private volatile IntConsumer onCall = call -> {};

    String problemName = "Simulation";
    boolean tolerant;

    Path journal() {
        return folder.resolve("run.csv");
    }

    private long rows() {
        try {
            return Files.readAllLines(journal()).size() - 1L;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void hang() {
        try {
            Thread.sleep(60_000);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    @ParameterizedTest
    @CsvSource({"PSS, 1", "APSS, 1", "APSS, 4", "PSS+DE, 1", "PSS+DE, 4", "APSS+CMA-ES, 1"})
    void aJournalCutAnywhereEndsLikeAnUnbrokenRun(String name, int workers) throws IOException {
        String unbroken = run(name, workers, BUDGET, null);
        String whole = Files.readString(journal());
        assertThat(rows()).isEqualTo(BUDGET);
        for (int length : new Random(1).ints(2, 200, whole.length() - 20).toArray()) {
            Files.writeString(journal(), whole.substring(0, length));
            long complete =
                    whole.substring(0, length).chars().filter(c -> c == '\n').count() - 1;
            calls.set(0);
            assertThat(run(name, workers, BUDGET, null)).isEqualTo(unbroken);
            assertThat(calls.longValue()).isBetween(BUDGET - complete - 1, BUDGET - complete);
            assertThat(rows()).isEqualTo(BUDGET);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"PSS", "APSS", "PSS+DE"})
    void aLargerBudgetPaysOnlyForTheRestAndCanBeResumedToo(String name) throws IOException {
        run("PSS", 1, 100, null);
        String longer = run(name, 1, BUDGET, null);
        assertThat(calls).hasValue(BUDGET);
        Files.write(journal(), Files.readAllLines(journal()).subList(0, 171));
        assertThat(run(name, 1, BUDGET, null)).isEqualTo(longer);
        assertThat(run(name, 1, BUDGET, null)).isEqualTo(longer);
        assertThat(calls).hasValue(BUDGET + 70);
    }

    @Test
    void aTornFirstRowKeepsTheSeed() throws IOException {
        String unbroken = run("PSS", 1, 20, null);
        String whole = Files.readString(journal());
        Files.writeString(journal(), whole.substring(0, whole.indexOf('\n') + 5));
        assertThat(run("PSS", 1, 20, null)).isEqualTo(unbroken);
    }

    @Test
    void aRowDoesNotWaitForASlowerEvaluation() {
        AtomicLong seen = new AtomicLong();
        onCall = call -> {
            for (int tries = 0; call == 1 && tries < 2000 && seen.get() < 29; tries++) {
                LockSupport.parkNanos(10_000_000);
                seen.set(rows());
            }
        };
        run("PSS", 4, 30, null);
        assertThat(seen).hasValue(29);
    }

    @ParameterizedTest
    @CsvSource({"APSS, 1", "PSS, 2", "PSS+DE, 1"})
    @Tag("slow")
    void aHungEvaluationFailsAndFreesItsWorker(String name, int workers) {
        onCall = call -> {
            if (call == 3 || call == 4) {
                hang();
            }
        };
        String result = run(name, workers, 60, Duration.ofMillis(500));
        assertThat(result).startsWith("2 failed");
        assertThat(journal()).content().contains("failed: time-out after 0.5 s");
        assertThat(run(name, workers, 60, Duration.ofMillis(500))).isEqualTo(result);
        assertThat(calls).hasValue(60);
    }

    @Test
    void anotherProblemsJournalIsRefusedAndLeftAlone() throws IOException {
        run("PSS", 1, 20, null);
        String before = Files.readString(journal());
        problemName = "Another";
        assertThatThrownBy(() -> run("PSS", 1, 40, null)).hasMessageContainingAll("run.csv", "another problem");
        assertThat(journal()).hasContent(before);
        assertThat(calls).hasValue(20);
    }

    @Test
    void theFailuresOfABrokenObjectiveLeaveTheJournal() {
        tolerant = true;
        onCall = call -> {
            if (call > 50) {
                throw new IllegalStateException("no licence");
            }
        };
        assertThatThrownBy(() -> run("PSS", 1, BUDGET, null)).hasMessageContaining("no licence");
        assertThat(rows()).isEqualTo(50);
        onCall = call -> {};
        assertThat(run("PSS", 1, BUDGET, null)).startsWith("0 failed");
        assertThat(rows()).isEqualTo(BUDGET);
    }

    /** Runs with the journal, and describes the failures and the result. */
    abstract String run(String name, int workers, int budget, Duration timeout);

    double cost(double[] x) {
        onCall.accept(calls.incrementAndGet());
        return Arrays.stream(x).map(v -> (v - 1) * (v - 1) + Math.sin(5 * v)).sum();
    }
}
