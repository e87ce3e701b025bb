package org.paretosampling.cli.program;

import java.io.Closeable;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.SystemUtils;
import org.paretosampling.core.internal.check.Warnings;

/**
 * Carries the standard output and error of one process. On Unix the JDK closes its own pipes as soon as the process
 * ends, which loses what a child such as tee has yet to pass on. Named pipes stay open until their last writer is done.
 */
final class Pipes implements AutoCloseable {
    private static final AtomicBoolean WARNED = new AtomicBoolean();

    private final List<File> files = new ArrayList<>();
    private final List<InputStream> readers = new ArrayList<>();

    /** A named pipe cannot be opened for reading until it has a writer, so these stand in until the process starts. */
    private final List<Closeable> writers = new ArrayList<>();

    private boolean isInUse;

    /** Redirects the process that the builder will start. Close this once it has started. */
    Pipes(ProcessBuilder builder) {
        if (SystemUtils.IS_OS_WINDOWS) {
            return;
        }
        try {
            File folder = Files.createTempDirectory("pss-pipes-").toFile();
            File out = new File(folder, "out");
            File errors = new File(folder, "errors");
            files.addAll(List.of(out, errors, folder));
            make(out, errors);
            for (File pipe : List.of(out, errors)) {
                writers.add(new RandomAccessFile(pipe, "rw"));
                readers.add(new FileInputStream(pipe));
            }
            builder.redirectOutput(out).redirectError(errors);
        } catch (IOException e) {
            readers.forEach(IOUtils::closeQuietly);
            readers.clear();
            if (!WARNED.getAndSet(true)) {
                Warnings.warn("cannot make a named pipe in " + Program.TEMPORARY + " (" + e.getMessage()
                        + "), so what a process prints after the command itself has ended may be lost");
            }
        }
    }

    private static void make(File out, File errors) throws IOException {
        Process maker = new ProcessBuilder("mkfifo", out.getPath(), errors.getPath())
                .redirectErrorStream(true)
                .start();
        maker.getOutputStream().close();
        try (InputStream complaints = maker.getInputStream()) {
            complaints.readAllBytes(); // returns when it has ended
        }
        if (!out.exists() || !errors.exists()) {
            throw new IOException("mkfifo failed");
        }
    }

    /** Standard output and standard error, which the caller must close. */
    List<InputStream> of(Process process) {
        isInUse = true;
        return readers.isEmpty() ? List.of(process.getInputStream(), process.getErrorStream()) : readers;
    }

    @Override
    public void close() {
        writers.forEach(IOUtils::closeQuietly);
        files.forEach(File::delete);
        if (!isInUse) {
            readers.forEach(IOUtils::closeQuietly);
        }
    }
}
