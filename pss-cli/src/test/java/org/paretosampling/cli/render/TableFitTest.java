package org.paretosampling.cli.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Text stays in its cell, and a table on its page. */
class TableFitTest {
    private static Table results() {
        Table table = new Table(
                "Algorithm", "Median", "Quartiles", "Best", "Worst", "Feasible", "Evaluations", "Against the first");
        table.add("APSS", 23.45, "12.34 to 34.56", -12.34, 56.78, "5/5", 700, "no clear difference (p = 0.095)");
        return table;
    }

    private static Table grid(int columns, int rows, Object cell) {
        Table table = new Table(
                IntStream.range(0, columns).mapToObj(c -> "c" + c + ";").toList());
        IntStream.range(0, rows)
                .forEach(r -> table.add(
                        IntStream.range(0, columns).mapToObj(c -> cell).toArray()));
        return table;
    }

    @Test
    void barsAndControlCharactersStayInTheirCell() {
        Table table = new Table("a|b", "c");
        table.add("x | y\r\nz", "\u001b[2J\t\u202e\u2028");
        assertThat(table.toString().lines())
                .containsExactly("| a\\|b      | c       |", "|-----------|---------|", "| x \\| y  z |  [2J    |");
    }

    @Test
    void aWideTableIsWrappedBeforeItIsSplit() {
        assertThat(results().latex()).containsOnlyOnce("\\toprule").contains("\\parbox");
        assertThat(grid(30, 1, "0.12").latex())
                .containsOnlyOnce("c29;")
                .containsPattern("(?s)toprule\nc0; & c1;.*toprule\nc0; & ");
    }

    @Test
    void aPageSplitsAWideTableEvenly() {
        assertThat(results().html()).containsOnlyOnce("<table>");
        assertThat(grid(9, 1, "-1.23456789012e-100").html())
                .containsOnlyOnce("c8;")
                .contains("<th>c4;</th></tr>", "<tr><th>c0;</th><th>c5;</th>");
    }

    @Test
    void aPlotShowsEveryNameInFull() {
        String name = "PSS" + ":acceptanceProbability=0.7".repeat(5);
        Plot plot = new Plot("title " + name, Axis.linear("x " + name, 0, 1), Axis.linear("y", 0, 1), 300);
        plot.key("key " + name, "#000");
        plot.label(new Plot.At(0.9, 0.5), "label " + name, true);
        assertThat(plot.svg().replaceAll("<[^>]*>", ""))
                .contains("title " + name, "key " + name, "[1] label " + name, "[2] x " + name);
    }

    @ParameterizedTest
    @Tag("slow")
    @ValueSource(strings = {"10pt", "12pt"})
    void everyTableFitsAPlainArticle(String size, @TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(place -> new File(place, "pdflatex").canExecute()));
        StringBuilder text =
                new StringBuilder("\\documentclass[" + size + "]{article}\\usepackage{booktabs}\\begin{document}\n");
        text.append(results().latex() + "\n" + grid(2, 150, "tall").latex() + "\n");
        text.append(grid(2, 60, new Cell(List.of("two", "lines"), false)).latex() + "\n");
        IntStream.range(0xa0, 0x400).forEach(c -> text.append(Latex.escape(Character.toString(c)) + "\n\n"));
        for (String cell : List.of(
                "-1.23456789012e-100",
                "0.1234",
                "1 / 2 / 3",
                "PSS:acceptanceProbability=0.7:populationSize=20",
                "WM%".repeat(30),
                "some words, and ".repeat(15),
                "\u0411\u0430\u043b\u043a\u0430 \u6881\ud83d\ude00 h\u00f6he \u0105\u00fe\u1ec7 \u0394\u03c3\u03ac\u0391",
                "a_b{}^~\\\"<>|&#$@")) {
            for (int columns : new int[] {1, 2, 3, 5, 8, 20}) {
                text.append(grid(columns, 3, cell).latex() + "\n");
                text.append(grid(columns, 3, new Cell(List.of(cell, "(0.1)"), true))
                                .latex() + "\n");
            }
        }
        Files.writeString(folder.resolve("paper.tex"), text + "\\end{document}\n");
        Process latex = new ProcessBuilder("pdflatex", "-draftmode", "-interaction=nonstopmode", "paper.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(latex.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .doesNotContain("Overfull");
        assertThat(latex.waitFor()).isZero();
    }
}
