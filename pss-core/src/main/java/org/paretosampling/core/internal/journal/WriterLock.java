package org.paretosampling.core.internal.journal;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.io.AtomicFile;

/**
 * Gives a journal one writer at a time, through a hidden file beside it. A run that is driven step by step may never be
 * ended, so it lets go between its steps. The hidden file therefore names the latest writer, and a run that another has
 * overtaken is refused.
 */
final class WriterLock {
    /** Asked first, since closing any handle of a file gives up every lock that this process has on it. */
    private static final Set<Path> HELD_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

    private final Path journal;
    private @Nullable Path path;
    private @Nullable RandomAccessFile handle;
    private @Nullable String latestWriter;
    private int depth;
    private boolean warned;

    WriterLock(Path journal) {
        this.journal = journal;
    }

    /** Takes the lock, or refuses by name. Calls may be nested, each with its {@link #release}. */
    void take() {
        if (depth == 0) {
            requireFree(HELD_IN_THIS_JVM.add(path()));
            try {
                lockFile();
            } catch (RuntimeException e) {
                letGo();
                throw e;
            }
        }
        depth++;
    }

    void release() {
        if (--depth == 0) {
            letGo();
        }
    }

    private Path path() {
        try {
            if (path == null) {
                AtomicFile.createFolderOf(journal);
                Path target = AtomicFile.target(journal);
                path = Objects.requireNonNullElse(target.getParent(), target)
                        .toRealPath()
                        .resolve("." + target.getFileName() + ".lock");
            }
            return path;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + journal + ": " + e, e);
        }
    }

    private void lockFile() {
        try {
            handle = new RandomAccessFile(path().toFile(), "rw");
            requireFree(handle.getChannel().tryLock() != null);
            String found = Objects.requireNonNullElse(handle.readLine(), "");
            require(
                    latestWriter == null || found.isEmpty() || found.equals(latestWriter),
                    "another run has written to the journal %s since this one read it; give each run its own",
                    journal);
            latestWriter = found;
        } catch (OverlappingFileLockException e) {
            requireFree(false); // another class loader's copy of this class holds it
        } catch (IOException e) {
            warn(e);
        }
    }

    private void requireFree(boolean free) {
        require(free, "another run is writing the journal %s; wait for it, or give each run its own", journal);
    }

    /** Records that this run is about to write rows. */
    void sign() {
        try {
            if (handle != null) {
                String name = UUID.randomUUID().toString();
                handle.seek(0);
                handle.writeBytes(name + "\n");
                latestWriter = name;
            }
        } catch (IOException e) {
            warn(e);
        }
    }

    /** Some network file systems have no locks, which must not stop a run. */
    private void warn(IOException cause) {
        if (!warned) {
            warned = true;
            Warnings.warn("cannot lock the journal " + journal + " (" + cause + "); see that no other run uses it");
        }
    }

    private void letGo() {
        try {
            if (handle != null) {
                handle.close();
            }
        } catch (IOException e) {
            warn(e);
        } finally {
            handle = null;
            HELD_IN_THIS_JVM.remove(path());
        }
    }
}
