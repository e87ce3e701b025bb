package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.core.internal.check.Names;

/** A name is suggested only when it is close to what was typed. */
class SuggestionsTest {
    private static final List<String> KNOWN =
            List.of("timeout", "seed", "command", "max", "min", "x", "populationSize", "CMA-ES", "DE");

    @ParameterizedTest
    @CsvSource({"timeuot, timeout", "sed, seed", "comands, command", "maks, max", "pop, populationSize", "cma, CMA-ES"})
    void aSlipGetsItsName(String typed, String meant) {
        assertThat(Names.unknown("key", typed, KNOWN)).contains("did you mean '" + meant + "'?");
    }

    @ParameterizedTest
    @CsvSource({"steps", "step", "y", "GA", "mean", "comparator", "swarmSize", "''"})
    void anotherWordGetsOnlyTheList(String typed) {
        assertThat(Names.unknown("key", typed, KNOWN))
                .isEqualTo("unknown key '" + typed + "'. Allowed: " + String.join(", ", KNOWN));
    }

    @ParameterizedTest
    @CsvSource({
        "compaer, Did you mean 'compare'",
        "list --framwork=moea, Did you mean '--framework'",
        "printer, Usage: pss",
        "list --fronts, Usage: pss list"
    })
    void soItIsWithCommandsAndFlags(String line, String answer) {
        Ended ended = Ended.pss(line, Path.of(""));
        assertThat(ended.code()).isEqualTo(2);
        assertThat(ended.err()).contains(answer);
    }
}
