package org.paretosampling.cli.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Symbols SYMBOLS =
            new Symbols(List.of("d", "D", "h\u00f6he", "steel", "wall size"), Map.of("steel", List.of("S235", "S355")));
    private static final double[] VALUES = {2, 3, 4, 1, 5};

    private static double value(String text) {
        return new Formula(text, SYMBOLS).at(j -> VALUES[j]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            D - d - 1; 0
            1 / 2 / d; 0.25
            -d^2; -4
            (-d)^2; 4
            2^-d * D; 0.75
            2^3^2; 512
            d**D; 8
            D * -d^2; -12
            max(-d, -D, 1 - h\u00f6he); -2
            1.5E+2 + .5 + 1e-1; 150.6
            sin(pi / 2) + cos(PI); 0
            degrees(atan2(1, 1)); 45
            SQRT(h\u00f6he) + log10(1000) + log(exp(1)); 6
            round(2.5) + round(-0.5) + round(0.49999999999999994); 2
            if(steel == 'S355', 355, 235); 355
            if("S355" != steel || d >= D, 1, 2); 2
            wall size; 5
            """)
    void computesAsMathematicsIsWritten(String text, double expected) {
        assertThat(value(text)).isCloseTo(expected, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqrt(-d)", "1 / (d - 2)", "9^9^9^9", "if(ln(-1) > 0, 1, 2)", "min(1, asin(d))"})
    void givesNoNumberWhereThereIsNone(String text) {
        assertThat(Double.isFinite(value(text))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            hohe; did you mean 'h\u00f6he'
            e^d; unknown name 'e'
            sqr(d); did you mean 'sqrt'
            random(); unknown function
            sqrt(1,5); takes 1 argument(s), but has 2
            10k; missing operator
            1,5; too many operands
            (d; closing brace
            d +; missing second operand
            d.getClass(); undefined operator
            steel + 1; is a choice of texts
            steel == 'S335'; unknown choice
            'text'; can only be compared
            1e999; too large
            ``; empty
            """)
    void refusesAMistake(String text, String message) {
        assertThatIllegalArgumentException().isThrownBy(() -> value(text)).withMessageContaining(message);
    }

    @Test
    void hasLimits() {
        assertThat(value("d+".repeat(999) + "d")).isEqualTo(2000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> value("-".repeat(5000) + "d"))
                .withMessageContaining("at most 1,000 operations deep");
    }
}
