package org.paretosampling.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses made-up numbers in the organisers' layout. */
class CecDataTest {
    private static final String NAME = "M_21_D2.txt";
    private static final String TEXT = "  1.5e+00 -2.0000e-01\r\n  3 4\r\n";
    private static final double[][] MATRIX = {{1.5, -0.2}, {3, 4}};

    @TempDir
    Path folder;

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.write(folder.resolve(name), content);
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }

    private static double[][] read(Path location) {
        return new CecData(location).matrices(21, 2, 1);
    }

    @Test
    void findsTheDataInTheZipItsFolderOrInputData() throws IOException {
        String inside = "CEC17_fast_pow/input_data/" + NAME;
        byte[] organisers = zip(inside, TEXT.getBytes(UTF_8));
        Path inputData = write("unpacked/" + inside, TEXT.getBytes(UTF_8)).getParent();

        assertThat(read(inputData)).isEqualTo(MATRIX);
        assertThat(read(inputData.getParent())).isEqualTo(MATRIX);
        assertThat(read(folder.resolve("unpacked"))).isEqualTo(MATRIX);
        assertThat(read(write("any name (1).zip", organisers))).isEqualTo(MATRIX);
        assertThat(read(write("repository.zip", zip("master/CEC17_fast_pow-C++.zip", organisers))))
                .isEqualTo(MATRIX);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void anyEncodingLineEndAndSpacingReadsTheSame(String charset) throws IOException {
        for (String end : new String[] {"\n", "\r", "\r\r\n", " \t\n\n"}) {
            for (String mark : new String[] {"", "\uFEFF"}) {
                write(
                        NAME,
                        (mark + TEXT.replace("\r\n", end).replace(" ", "\t\u00A0")).getBytes(Charset.forName(charset)));

                assertThat(read(folder)).isEqualTo(MATRIX);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2         | line 1: the file ends here
            1 2/3       | line 2: expected 2 numbers, but found 1
            1 2//3 4 5  | line 3: expected 2 numbers
            1,5 2/3 4   | line 1: '1,5' is not a number
            1 2/NaN 4   | line 2: 'NaN'
            1 2/3d 4    | line 2: '3d'
            """)
    void badFilesAreRefusedByFileAndLine(String lines, String message) throws IOException {
        write(NAME, lines.replace('/', '\n').getBytes(UTF_8));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(folder))
                .withMessageContainingAll(NAME, message, "github.com/P-N-Suganthan");
    }

    @Test
    void missingDataAndBrokenPermutationsAreRefused() throws IOException {
        write("shuffle_data_29_D3.txt", "1 2 3 2 2 1".getBytes(UTF_8));
        Path broken = write("broken.zip", new byte[50]);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(folder))
                .withMessageContainingAll(NAME, "is not in", "--cec-data");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(folder.resolve("nowhere")))
                .withMessageContainingAll("nowhere", "--cec-data");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> read(broken))
                .withMessageContainingAll("broken.zip", "--cec-data");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CecData(folder).permutations(29, 3, 2))
                .withMessageContaining("line 1: entry 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Problems.named("CEC2017_F21_10"))
                .withMessageContaining("pss.cec2017.data");
    }

    @ParameterizedTest
    @ValueSource(ints = {-2, -1, 1})
    void aFileWithALineLostOrAddedIsRefused(int change) throws IOException {
        write(NAME, "1 2\n".repeat(16).getBytes(UTF_8));
        assertThat(read(folder)).hasDimensions(2, 2);
        write(NAME, "1 2\n".repeat(16 + change).getBytes(UTF_8));
        write("shift_data_21.txt", ("1 ".repeat(100) + "\n").repeat(10 + change).getBytes(UTF_8));

        assertThatIllegalArgumentException().isThrownBy(() -> read(folder)).withMessageContainingAll(NAME, "16 lines");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new CecData(folder).centres(21, 3))
                .withMessageContainingAll("shift_data_21.txt", "10 lines");
    }
}
