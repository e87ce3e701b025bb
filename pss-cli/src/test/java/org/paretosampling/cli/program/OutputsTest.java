package org.paretosampling.cli.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputsTest {
    private static double read(String printed) {
        return Printout.of(printed.translateEscapes(), new Units(warning -> {}), "cost")
                .values(true)[0];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost = 1\\ncost: 2\\ndone                        | 2
            cost=1.5D+03\\r\\n                               | 1500
            cost = 0.15-102                                  | 1.5e-103
            \\33[1;31mcost\\33[0m = \\33[32m-.5\\33[0m       | -0.5
            10%\\r90%\\rcost = 12.5 kN/m2                    | 12.5
            cost = 3\\ntotal cost = 4\\ncosts = 5\\n6        | 3
            solving\\n  7.25  \\n\\n                         | 7.25
            cost = -nan                                      | NaN
            {"cost": 8, "a": {"cost": 9, "b": "}"}}          | 8
            oh {\\n{\\n "a": [\\n{}],\\n "cost": 1e1\\n}\\nx | 10
            {"cost": 1}\\nresult: {"cost": NaN}              | NaN
            """)
    void readsWhatProgramsPrint(String printed, double value) {
        assertThat(Double.valueOf(read(printed))).isEqualTo(Double.valueOf(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cost = 1,5              | decimal comma
            1,5                     | decimal comma
            cost = 1 234.5          | no number
            cost = 1.5 e3           | no number
            cost = 1\\ncost = ***** | no number
            5\\nbye                 | missing output cost
            """)
    void neverCutsANumberShort(String printed, String reason) {
        assertThatThrownBy(() -> read(printed)).hasMessageContaining(reason);
    }

    @Test
    void aLineWithoutEndIsCutAndSpoilsNothing() {
        assertThat(read("x".repeat(3 * Lines.LONGEST) + "\ncost = 4")).isEqualTo(4);
        assertThatThrownBy(() -> read("cost = " + "1".repeat(3 * Lines.LONGEST)))
                .hasMessageContaining("no number");
    }
}
