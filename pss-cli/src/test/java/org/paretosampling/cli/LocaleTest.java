package org.paretosampling.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A path that the locale cannot spell is refused with the cure. The shell makes the name, whatever this JVM's locale is. */
@EnabledOnOs(OS.LINUX)
class LocaleTest {
    private static final String PRELUDE = """
            pss() { "$JAVA" -XX:TieredStopAtLevel=1 org.paretosampling.cli.Main "$@"; }
            study() { pss compare --algorithms PSS --runs 1 --evaluations 2 "$@"; }
            d=$(printf 'tr\\303\\244ger')
            mkdir "$d"
            printf '%s\\n' 'command = ["echo", "cost = 1"]' 'variables.x = { min = 0, max = 1 }' 'objectives.cost = "minimize"' |
              tee p.toml >"$d/p.toml"
            trap 'rm -r "$TOP"/tr*' EXIT
            """;

    @TempDir
    Path folder;

    private Ended shell(String line) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", PRELUDE + line)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.environment().put("LC_ALL", "C");
        builder.environment().put("TOP", folder.toString());
        builder.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ended(process.waitFor(), output, "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pss optimize $d/p.toml", "cd $d; pss optimize p.toml"})
    void aProblemFileIsRefusedWithTheCure(String line) throws IOException, InterruptedException {
        Ended ended = shell(line);
        assertThat(ended.out()).contains("in this locale", "LC_ALL=C.UTF-8");
        assertThat(ended.code()).isEqualTo(2);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "pss optimize p.toml --out $d/o",
                "study --problem $d/p.toml",
                "study --problem Sphere_2 --classpath $d",
                "study --problem Sphere_2 --cec-data $d",
                "cd $d; study --problem Sphere_2 --out o"
            })
    void soIsEveryOtherPath(String line) throws IOException, InterruptedException {
        aProblemFileIsRefusedWithTheCure(line);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(
            strings = {"export LC_ALL=C.UTF-8; study --problem $d/p.toml --out $d/o", "cd $d; study --problem Sphere_2"
            })
    void theCureWorksAndIsNotAskedForWithoutNeed(String line) throws IOException, InterruptedException {
        assertThat(shell(line).code()).isZero();
    }
}
