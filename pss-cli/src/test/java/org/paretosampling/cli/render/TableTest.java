package org.paretosampling.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TableTest {
    @Test
    void textStaysTextAndNumbersStayNumbers() {
        Table table = new Table("a", "b", "c", "d");
        table.add("=cmd(\"x\",1)", -1.5e-9, Double.POSITIVE_INFINITY, "<b>&");

        assertThat(table.csv()).isEqualTo("a,b,c,d\n\"'=cmd(\"\"x\"\",1)\",-1.5E-9,,<b>&\n");
        assertThat(table.html()).contains("<td>&lt;b&gt;&amp;</td>", "<td>-1.5e-09</td>");
    }

    @Test
    void latexGetsOnlyWhatAPlainArticleCanPrint() {
        assertThat(Latex.escape("h\u00f6he ho\u0308he \u0394\u03c3 \u6881"))
                .isEqualTo("h\\\"{o}he h\\\"{o}he $\\mathrm{\\Delta}$$\\sigma$ (U+6881)");
    }

    @Test
    void aNameWithoutLatinLettersStillGetsAFile() {
        Page page = new Page("").table("\u6881", new Table("a")).table("Tr\u00e4ger", new Table("a"));
        assertThat(page.exports()).containsOnlyKeys("tables/unnamed.tex", "tables/trager.tex");
    }

    @Test
    void latexEscapesNamesAndSetsPowersOfTen() {
        Table table = new Table("a_b", "c");
        table.add("[50% & \\x]", -1.5e-9);
        assertThat(table.latex())
                .contains(
                        "\\toprule\na\\_b & c \\\\\n\\midrule",
                        "{[}50\\% \\& \\textbackslash{}x] & $-1.5 \\times 10^{-9}$ \\\\");
    }
}
