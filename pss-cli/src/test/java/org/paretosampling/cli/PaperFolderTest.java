package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.Pss;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;

/** The command {@code pss paper --out}. */
class PaperFolderTest {
    private static final String SMALL = "paper --table 3.1 --runs 4 --out DIR";

    private final String dataBefore = System.getProperty(Problems.CEC_DATA_PROPERTY, "");

    @TempDir
    Path folder;

    /** The flag sets this property, which would last from one call in this JVM to the next. */
    @BeforeEach
    void forgetTheData() {
        System.clearProperty(Problems.CEC_DATA_PROPERTY);
    }

    @AfterEach
    void restoreTheData() {
        System.setProperty(Problems.CEC_DATA_PROPERTY, dataBefore);
    }

    private Ended pss(String line) {
        return Ended.pss(line, folder);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private static String tablesIn(Ended ended) {
        assertThat(ended.code()).as(ended.err()).isZero();
        return ended.out().substring(0, ended.out().indexOf("Columns marked"));
    }

    private static Path cecData() {
        Path data = Path.of(System.getProperty("pss.checkout", ".."), "../shared/paper/cec2017/input_data");
        assumeTrue(Files.exists(data), "needs the CEC 2017 data in ../shared, which is not part of the repository");
        return data;
    }

    @Test
    void theRunsAreThoseOfPssWithTheirSeeds() throws IOException {
        assertThat(tablesIn(pss(SMALL + " --seed 7"))).isEqualTo(tablesIn(pss("paper --table 3.1 --runs 4 --seed 7")));

        TestProblem problem = Problems.named("Schwefel_2");
        double[] best = Pss.builder(problem.space())
                .acceptanceProbability(0.7)
                .budget(630)
                .seed(9)
                .build()
                .minimize(problem::objective)
                .variables();
        assertThat(read("runs.csv").lines())
                .hasSize(1 + 2 * 4)
                .contains("3.1,Schwefel_2,PSS:acceptanceProbability=0.7,9," + problem.objective(best) + ",[" + best[0]
                        + " " + best[1] + "]");
    }

    @Test
    void withoutTheDataTheReportHasFigure5AndSaysHowToGetFigure6() throws IOException {
        assertThat(pss(SMALL).out()).contains("report.html", "Figure 6 needs", "--cec-data");

        assertThat(read("report.html")).contains("Section 3.1", "83.33%", "n = 100", "--cec-data CEC17_fast_pow");
        assertThat(folder.resolve("figures").toFile().list()).hasSize(3).allMatch(name -> name.startsWith("figure-5"));
        assertThat(folder.resolve("tables/section-3-1.tex")).exists();
    }

    @Test
    void anInterruptedCommandMakesOnlyTheMissingRuns() throws IOException {
        String whole = tablesIn(pss(SMALL));
        String report = read("report.html");
        Files.delete(folder.resolve("report.html"));
        Files.delete(folder.resolve("runs/table-3.1/runs/p1-a2-r3.txt"));

        Ended resumed = pss(SMALL);

        assertThat(resumed.err()).contains("Found 7 saved runs; 1 to go.");
        assertThat(tablesIn(resumed)).isEqualTo(whole);
        assertThat(read("report.html")).isEqualTo(report);
    }

    @Test
    @Tag("slow")
    void aFolderTakesMoreTablesRivalsAndRunsAndKeepsThem() throws IOException {
        pss(SMALL);
        assertThat(pss("paper --table 10 --runs 1 --out DIR").err()).contains("Found 8 saved runs; 5 to go.");
        assertThat(pss("paper --table 10 --runs 1 --rivals --out DIR").err()).contains("13 saved runs; 3 to go.");
        assertThat(pss("paper --table 3.1 --runs 5 --out DIR").err()).contains("16 saved runs; 2 to go.");

        assertThat(read("paper.txt")).endsWith("table 3.1: 5 runs\ntable 10: 1 runs, with rivals\n");
        assertThat(read("report.html")).contains("Section 3.1", "GearTrain_continuous", "PSS against MFO");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paper --table 2 --seed 2 --out DIR           | it has --seed 1, and this command has --seed 2
            paper --table 3.1 --shifted --out DIR        | this command has --seed 1 --shifted
            paper --table 3.1 --runs 3 --out DIR         | holds more than 3 runs; raise --runs
            paper --table 7 --out DIR                    | needs the organisers' data
            paper --out DIR/runs/table-3.1               | runs is in the way
            compare --problem Sphere_2 --algorithms PSS --out DIR         | runs is in the way
            compare --problem Schwefel_2 --algorithms PSS --evaluations 630 --out DIR/runs/table-3.1 | none (pss paper)
            """)
    void otherSettingsAreRefusedAndChangeNothing(String line, String message) throws IOException {
        pss(SMALL);
        List<String> before = contents();

        Ended refused = pss(line);

        assertThat(refused.code()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
        assertThat(contents()).isEqualTo(before);
    }

    private List<String> contents() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .sorted()
                    .map(file -> file + contentOf(file.toFile()))
                    .toList();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            paper.txt                         | pss-paper 1 | pss-paper 2 | from a newer release
            paper.txt                         | 4 runs      | four runs   | is damaged; restore it
            runs/table-3.1/study.txt          | mean value  | mean value - | other settings
            runs/table-3.1/runs/p1-a1-r2.txt  | end         | en          | delete it to make that run again
            """)
    void aDamagedFileIsRefusedAndLeftAlone(String name, String old, String changed, String message) throws IOException {
        pss(SMALL);
        String damaged = read(name).replace(old, changed);
        Files.writeString(folder.resolve(name), damaged);

        assertThat(pss(SMALL).err()).contains(message, folder.toString());
        assertThat(read(name)).isEqualTo(damaged);
    }

    @Test
    @Tag("slow")
    void figure6ShowsTheBestRunOfEachRowOfTable7() throws IOException {
        assertThat(pss("paper --table 7 --runs 3 --out DIR --cec-data " + cecData())
                        .code())
                .isZero();

        for (int f = 21; f <= 28; f++) {
            String name = "CEC2017_F" + f + "_2";
            double best = read("runs.csv")
                    .lines()
                    .filter(line -> line.contains(name))
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
                    .min()
                    .orElseThrow();
            assertThat(read("figures/figure-6-cec2017_f" + f + "_2-iteration-10.svg"))
                    .contains("error " + Table.number(best, 3) + ",");
        }
        assertThat(folder.resolve("figures").toFile().list()).hasSize(3 + 2 * 8);
        forgetTheData();
        assertThat(pss(SMALL).err()).contains("holds Table 7", "--cec-data");
    }

    @Test
    @Tag("slow")
    void otherCecDataIsRefused(@TempDir Path copy) throws IOException {
        for (int f = 21; f <= 28; f++) {
            for (String name : List.of("shift_data_" + f + ".txt", "M_" + f + "_D2.txt")) {
                Files.writeString(copy.resolve(name), Files.readString(cecData().resolve(name)));
            }
        }
        String line = "paper --table 7 --runs 1 --out DIR --cec-data ";
        pss(line + cecData());
        assertThat(pss(line + copy).err()).contains("0 to go");

        Path matrices = copy.resolve("M_25_D2.txt");
        Files.writeString(matrices, Files.readString(matrices).replaceFirst("\\S+", "0.5"));

        assertThat(pss(line + copy).err()).contains("other settings", "CEC2017_F25_2");
    }

    @Test
    @Tag("slow")
    void figure6IsDrawnWhicheverTablesAreAskedFor() throws IOException {
        pss(SMALL + " --cec-data " + cecData());

        assertThat(read("report.html")).contains("the best of the 30 runs", "CEC2017_F28_2, iteration 5");
        assertThat(read("paper.txt")).doesNotContain("table 7");
    }
}
