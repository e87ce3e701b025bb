package org.paretosampling.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.paretosampling.cli.Main;

class ReleasedApiTest {
    private static Set<String> today;

    @BeforeAll
    static void listTodaysApi() throws IOException, ReflectiveOperationException {
        Constructor<Main> command = Main.class.getDeclaredConstructor();
        command.setAccessible(true);
        today = PublicSurface.of(command.newInstance());
        Files.write(Path.of("target/api.txt"), today);
    }

    /** Each list was made from a release's jars, so never edit it. At a release, add target/api.txt beside them. */
    @ParameterizedTest
    @ValueSource(strings = {"version1", "version2"})
    void allOfAReleaseIsStillThere(String release) throws IOException {
        try (InputStream released = getClass().getResourceAsStream("/" + release + "/api.txt")) {
            assertThat(new String(released.readAllBytes(), UTF_8).lines())
                    .isNotEmpty()
                    .filteredOn(fact -> !today.contains(fact))
                    .as("released, and now missing or changed")
                    .isEmpty();
        }
    }
}
