package org.paretosampling.cli.program;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;

/**
 * Starts processes, and sees to it that none outlives its use or this JVM. A child whose parent has ended is no longer a
 * descendant, so where /proc exists it is found by a mark in its environment.
 */
final class Processes {
    private static final String MARK = "PSS_EVALUATION";
    private static final String THIS_JVM = UUID.randomUUID() + "/";
    private static final Map<Process, String> RUNNING = new ConcurrentHashMap<>();
    private static final AtomicLong STARTED = new AtomicLong();
    private static final ReadWriteLock STARTING = new ReentrantReadWriteLock();
    private static final CountDownLatch EXITING = new CountDownLatch(1);

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            STARTING.writeLock().lock();
            try {
                EXITING.countDown();
            } finally {
                STARTING.writeLock().unlock();
            }
            end(List.copyOf(RUNNING.keySet()), THIS_JVM);
        }));
    }

    private Processes() {}

    static Process start(List<String> command, Path folder) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        String mark = THIS_JVM + STARTED.incrementAndGet() + "/";
        builder.environment().put(MARK, mark);
        STARTING.readLock().lock();
        try {
            if (EXITING.getCount() == 0) {
                throw new CancellationException("the run was stopped");
            }
            Process process = builder.start();
            RUNNING.put(process, mark);
            return process;
        } finally {
            STARTING.readLock().unlock();
        }
    }

    /** Ctrl-C reaches the children too, and maybe first. Their failure then says nothing of the design. */
    static boolean isExiting() throws InterruptedException {
        return EXITING.await(100, TimeUnit.MILLISECONDS);
    }

    static void forget(Process process) {
        RUNNING.remove(process);
    }

    /** Ends the process and all that it has started. */
    static void end(Process process) {
        end(List.of(process), RUNNING.getOrDefault(process, THIS_JVM + "/"));
    }

    /** Asks first, so that a solver can give back its licence. */
    private static void end(List<Process> processes, String mark) {
        List<ProcessHandle> family = family(processes, mark);
        family.forEach(ProcessHandle::destroy);
        long patience = System.nanoTime() + 1_000_000_000;
        boolean interrupted = Thread.interrupted();
        while (processes.stream().anyMatch(Process::isAlive) && System.nanoTime() < patience) {
            LockSupport.parkNanos(5_000_000);
        }
        for (int round = 0; round < 3; round++) { // one may start another while it is being ended
            Stream.concat(family(processes, mark).stream(), family.stream()).forEach(ProcessHandle::destroyForcibly);
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static List<ProcessHandle> family(List<Process> processes, String mark) {
        return Stream.concat(
                        processes.stream()
                                .filter(Process::isAlive)
                                .flatMap(
                                        process -> Stream.concat(Stream.of(process.toHandle()), process.descendants())),
                        ProcessHandle.allProcesses().filter(process -> hasMark(process, mark)))
                .distinct()
                .toList();
    }

    private static boolean hasMark(ProcessHandle process, String mark) {
        try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/environ")) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains(MARK + "=" + mark);
        } catch (IOException e) {
            return false; // it has ended, or is another user's, or there is no /proc
        }
    }
}
