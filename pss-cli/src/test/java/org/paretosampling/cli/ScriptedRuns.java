package org.paretosampling.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code pss optimize} on a shell script, which gets x as $1 and the number of its call, from 1, as $n. */
abstract class ScriptedRuns {
    static final String FILE = """
            command = ["sh", "sim.sh", "{x}"]
            [variables]
            x = { min = 0, max = 1 }
            [objectives]
            cost = "minimize"
            """;

    /** Only one process can create a file under "set -C", so calls at the same time get different numbers. */
    private static final String COUNTING = """
            echo >> calls
            n=$(($(wc -l < calls) - 16)); [ $n -ge 1 ] || n=1
            set -C; until true 2> /dev/null > "numbers/$n"; do n=$((n + 1)); done; set +C
            """;

    @TempDir
    Path folder;

    void write(String file, String script) throws IOException {
        Files.createDirectories(folder.resolve("numbers"));
        Files.writeString(folder.resolve("p.toml"), file);
        Files.writeString(folder.resolve("sim.sh"), COUNTING + script);
    }

    void edit(String name, String old, String replacement) throws IOException {
        Files.writeString(
                folder.resolve(name), Files.readString(folder.resolve(name)).replace(old, replacement));
    }

    Ended optimize(String flags) {
        return Ended.pss("optimize DIR/p.toml --out DIR/run " + flags, folder);
    }

    int calls() throws IOException {
        return Files.readAllLines(folder.resolve("calls")).size();
    }

    Path journal() {
        return folder.resolve("run/evaluations.csv");
    }

    List<String> rows() throws IOException {
        return Files.readAllLines(journal()).stream().skip(1).toList();
    }

    /** The numbers in a column of the journal. */
    List<Double> column(int index) throws IOException {
        return rows().stream()
                .map(row -> Double.valueOf(row.split(",", -1)[index]))
                .toList();
    }

    JsonObject best() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("run/best.json")))
                .getAsJsonObject();
    }

    double bestX() throws IOException {
        return best().getAsJsonObject("variables").get("x").getAsDouble();
    }
}
