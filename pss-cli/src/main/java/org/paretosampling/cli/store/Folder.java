package org.paretosampling.cli.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.paretosampling.core.internal.io.AtomicFile;

/** The folder given as {@code --out}, which one process at a time may use. */
public final class Folder implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    /**
     * Takes the folder, unless that would overwrite somebody else's files.
     *
     * @param proof the file that shows the folder to be of this kind
     * @param written the other names that will be written
     */
    public Folder(Path path, String proof, List<String> written) throws IOException {
        this.path = path;
        require(!Files.isRegularFile(path), "--out %s is a file; name a folder", path);
        for (String name : Files.exists(path.resolve(proof)) ? List.<String>of() : written) {
            require(
                    !Files.exists(path.resolve(name)),
                    "%s is in the way, and there is no %s beside it; choose another --out",
                    path.resolve(name),
                    proof);
        }
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
        }
        lock = FileChannel.open(path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new IllegalArgumentException(
                    "another pss is running in " + path + "; wait for it, or choose another --out");
        }
    }

    public Path resolve(String name) {
        return path.resolve(name);
    }

    public void write(String name, String text) {
        try {
            AtomicFile.write(resolve(name), text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + resolve(name) + ": " + e, e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
