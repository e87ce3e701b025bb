package org.paretosampling.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command of release 1.1.0 wrote these folders. They must open in every later release, so never rewrite them. */
class ReleasedFoldersTest {
    @TempDir
    Path folder;

    private void copy(String name) throws IOException, URISyntaxException {
        FileUtils.copyDirectory(
                new File(getClass().getResource("/version2/" + name).toURI()), folder.toFile());
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    private Ended pss(String line) {
        Ended ended = Ended.pss(line, folder);
        assertThat(ended.code()).as(ended.err()).isZero();
        return ended;
    }

    /** A later release may add columns, and may label the runs of a method that has changed since. */
    private void assertHasRuns(List<String> released) throws IOException {
        List<String> today = lines("runs.csv").stream()
                .map(row -> row.replace(" (1.1.0)", "") + ",")
                .toList();
        assertThat(released).allSatisfy(row -> assertThat(today).anyMatch(each -> each.startsWith(row + ",")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "study-moea | 6 | --problem ConcreteBeam --algorithms APSS,PSS,PSS+APSS",
                "study-jmetal | 4 | --framework jmetal --problem ZDT1 --algorithms APSS,NSGA-II -P populationSize=10"
            })
    void aStudyReportsAsItWasAndKeepsItsRunsAmongMore(String name, int runs, String flags)
            throws IOException, URISyntaxException {
        copy(name);
        List<String> released = lines("runs.csv");
        Files.delete(folder.resolve("runs.csv"));
        String study = "compare " + flags + " --evaluations 40 --out DIR --runs ";

        assertThat(pss(study + 2).err()).contains("Found " + runs + " saved runs; 0 to go");
        assertThat(lines("runs.csv")).hasSameSizeAs(released);
        assertHasRuns(released);
        assertThat(folder.resolve("report.html")).content().contains("release 1.1.0, APSS revision 2");

        pss(study + 3);
        assertThat(lines("runs.csv")).hasSizeGreaterThan(released.size());
        // More runs move the scale of a hypervolume, so only the columns before the measure stay.
        assertHasRuns(
                released.stream().map(row -> row.split(",hypervolume,", 2)[0]).toList());
    }

    private JsonObject best(String run) throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve(run + "/best.json")))
                .getAsJsonObject();
    }

    @ParameterizedTest
    @ValueSource(strings = {"APSS", "PSS"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "the program needs sh and awk")
    void anOptimizeFolderGivesItsDesignAndGoesOn(String algorithm) throws IOException, URISyntaxException {
        copy("optimize");
        JsonObject released = best(algorithm);
        List<String> rows = lines(algorithm + "/evaluations.csv");
        String command = "optimize DIR/problem.toml --workers 1 --out DIR/%s --algorithm %<s --evaluations "
                .formatted(algorithm);

        Files.delete(folder.resolve(algorithm + "/best.json"));
        pss(command + 30);
        assertThat(folder.resolve("calls.txt")).doesNotExist();
        assertThat(best(algorithm).asMap()).containsAllEntriesOf(released.asMap());

        pss(command + 45);
        assertThat(lines("calls.txt")).hasSize(15);
        assertThat(lines(algorithm + "/evaluations.csv")).hasSize(1 + 45).containsAll(rows);
        assertThat(cost(best(algorithm))).isLessThanOrEqualTo(cost(released));
    }

    private static double cost(JsonObject best) {
        return best.getAsJsonObject("objectives").get("cost").getAsDouble();
    }
}
