package org.paretosampling.core.internal.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file so that a crash leaves either the old content or the new. A symbolic link stays a link. */
public final class AtomicFile {
    private static final int MOST_LINKS = 40;

    private AtomicFile() {}

    public static void write(Path file, byte[] content) throws IOException {
        createFolderOf(file);
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            Files.write(file, content); // a device or a pipe must never be replaced
            return;
        }
        Path target = target(file);
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            // A stream, not a channel: an interrupted thread must still be able to save its work.
            try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                out.write(content);
                out.getFD().sync();
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static void createFolderOf(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }

    /** The file at the end of any symbolic links, which need not exist yet. */
    public static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemLoopException(file.toString());
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }
}
