package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One rule decides that a program is broken, whether or not the run waits for whole generations. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the programs need sh")
class BrokenProgramTest extends ScriptedRuns {
    @ParameterizedTest
    @ValueSource(strings = {"", " --async", " --async --algorithm PSS+DE -P populationSize=8"})
    @Tag("slow")
    void aSlowFailureIsStillAFailure(String flags) throws IOException {
        write(FILE, "[ $((n % 15)) -ne 0 ] || sleep 0.15; [ $n -le 16 ] && echo cost = $1");
        Ended ended = optimize("--workers 8 --evaluations 400" + flags);
        assertThat(ended.err()).contains("all failed, so the run stops");
        assertThat(ended.code()).isEqualTo(1);
        assertThat(calls()).isBetween(116, 150);
        assertThat(rows().size()).isBetween(16, 24);
    }

    @Test
    @Tag("slow")
    void aProgramThatNeverWorksStopsWhateverThePatience() throws IOException {
        write(FILE, "[ $((n % 27)) -ne 0 ] || sleep 0.15; exit 1");
        assertThat(optimize("--workers 4 --evaluations 200 --patience 1000 --async")
                        .code())
                .isEqualTo(1);
        assertThat(calls()).isBetween(100, 120);
        assertThat(rows()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --async"})
    @Tag("slow")
    void quickFailuresDoNotOutvoteASlowCallThatWorks(String flags) throws IOException {
        write(FILE, "[ $n -ne 1 ] || sleep 0.5; [ $n -eq 1 -o $n -gt 14 ] && echo cost = $1");
        assertThat(optimize("--workers 2 --evaluations 20 --algorithm PSS -P populationSize=10" + flags)
                        .out())
                .contains("20 evaluations, of which 13 failed");
    }
}
