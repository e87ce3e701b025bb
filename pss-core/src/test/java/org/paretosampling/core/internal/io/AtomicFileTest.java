package org.paretosampling.core.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "symbolic links need a privilege")
class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void writesThroughAChainOfLinksWhoseTargetNeedNotExist() throws IOException {
        Files.createDirectory(folder.resolve("store"));
        Path second = Files.createSymbolicLink(folder.resolve("store/second"), Path.of("target"));
        Path first = Files.createSymbolicLink(folder.resolve("first"), Path.of("store/second"));
        for (byte content = 1; content <= 2; content++) {
            AtomicFile.write(first, new byte[] {content});
            assertThat(folder.resolve("store/target")).hasBinaryContent(new byte[] {content});
        }
        assertThat(first).isSymbolicLink();
        assertThat(second).isSymbolicLink();
    }

    @Test
    void aLoopOfLinksIsAnError() throws IOException {
        Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThatThrownBy(() -> AtomicFile.write(loop, new byte[1])).isInstanceOf(FileSystemLoopException.class);
    }
}
