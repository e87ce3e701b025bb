package org.paretosampling.cli.formula;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
    private static final Symbols SYMBOLS =
            new Symbols(List.of("h\u00f6he", "wood"), Map.of("wood", List.of("Eiche", "L\u00e4rche {{ 1 }}")));

    private static byte[] filled(byte[] template) {
        return new Template("deck.inp", template, SYMBOLS).filled(new double[] {1.5, 1}, String::valueOf);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true"})
    void keepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) {
        String mark = marked ? "\ufeff" : "";

        assertThat(filled((mark + "* 20 \u00b0C\r\n{{2 * h\u00f6he}}\r{{ wood }} \n\n").getBytes(charset)))
                .isEqualTo((mark + "* 20 \u00b0C\r\n3.0\rL\u00e4rche {{ 1 }} \n\n").getBytes(charset));
    }

    @Test
    void keepsEveryOtherByte() {
        StringBuilder all = new StringBuilder();
        IntStream.range(0, 256).forEach(all::appendCodePoint);

        assertThat(filled((all + "{{ 1 }}" + all).getBytes(ISO_8859_1)))
                .isEqualTo((all + "1.0" + all).getBytes(ISO_8859_1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            r1 a b {wood}; r1 a b {wood}
            r1 a b {{{ 2 }} * k}; r1 a b {2.0 * k}
            {"a":{"b":{{2}}}}; {"a":{"b":2.0}}
            {{ "{{" }}1, 2}, {3}}; {{1, 2}, {3}}
            """)
    void leavesTheFilesOwnBraces(String template, String expected) {
        assertThat(filled(template.getBytes(UTF_8))).asString(UTF_8).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"{{ hohe }}, unknown name", "{{ 2 }, has no }}", "{{ }}, empty"})
    void refusesAMistakeByItsLine(String mistake, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> filled(("a\r\nb\rc\n" + mistake + "\n}}").getBytes(UTF_8)))
                .withMessageStartingWith("deck.inp, line 4: ")
                .withMessageContaining(message);
    }

    @Test
    void namesAFormulaThatHasNoValue() {
        assertThatThrownBy(() -> filled("\n{{ sqrt(-1) }}".getBytes(UTF_8)))
                .hasMessage("deck.inp, line 2: {{ sqrt(-1) }} gives no number");
    }
}
