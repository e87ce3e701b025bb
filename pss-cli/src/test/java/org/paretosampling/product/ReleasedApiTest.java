package org.paretosampling.product;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.paretosampling.cli.Main;

class ReleasedApiTest {
    /** The list was made from that release's jars, so never edit it. At a release, add target/api.txt beside it. */
    @Test
    void allOfRelease1IsStillThere() throws IOException, ReflectiveOperationException {
        Constructor<Main> command = Main.class.getDeclaredConstructor();
        command.setAccessible(true);
        Set<String> today = PublicSurface.of(command.newInstance());
        Files.write(Path.of("target/api.txt"), today);

        try (InputStream released = getClass().getResourceAsStream("/version1/api.txt")) {
            assertThat(new String(released.readAllBytes(), UTF_8).lines())
                    .isNotEmpty()
                    .filteredOn(fact -> !today.contains(fact))
                    .as("released, and now missing or changed")
                    .isEmpty();
        }
    }
}
