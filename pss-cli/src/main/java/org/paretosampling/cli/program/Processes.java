package org.paretosampling.cli.program;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
 * Starts processes, and sees to it that none outlives its use or this JVM, unless it has detached itself. A child whose
 * parent has ended is no longer a descendant, so where /proc exists it is found by a mark in its environment.
 */
final class Processes {
    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final Duration MOMENT = Duration.ofMillis(100);
    private static final String MARK = "PSS_EVALUATION";
    private static final String THIS_JVM = UUID.randomUUID() + "/";
    private static final Map<Process, String> RUNNING = new ConcurrentHashMap<>();
    private static final AtomicLong STARTED = new AtomicLong();
    private static final ReadWriteLock STARTING = new ReentrantReadWriteLock();
    private static final CountDownLatch EXITING = new CountDownLatch(1);

    /** The marks of those that have been asked to end. Asking again would end the very commands that tidy up. */
    private static final Set<String> ASKED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            STARTING.writeLock().lock();
            try {
                EXITING.countDown();
            } finally {
                STARTING.writeLock().unlock();
            }
            end(RUNNING.keySet().stream().map(Process::toHandle).toList(), THIS_JVM);
        }));
    }

    private Processes() {}

    static Process start(ProcessBuilder builder) throws IOException {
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
        return EXITING.await(MOMENT.toMillis(), TimeUnit.MILLISECONDS);
    }

    static void forget(Process process) {
        RUNNING.remove(process);
    }

    /** Ends the process and all that it has started. */
    static void end(Process process) {
        String mark = RUNNING.getOrDefault(process, THIS_JVM + "/");
        if (!process.isAlive()) {
            if (family(List.of(), mark).isEmpty()) {
                return;
            }
            pause(MOMENT); // a server that it started last may be about to detach itself
        }
        end(List.of(process.toHandle()), mark);
    }

    /** Asks first, and waits for every one of them, so that a solver can give back its licence. */
    private static void end(List<ProcessHandle> commands, String mark) {
        List<ProcessHandle> family = ask(commands, mark);
        long deadline = System.nanoTime() + GRACE.toNanos();
        while (!family.isEmpty() && System.nanoTime() < deadline) {
            pause(Duration.ofMillis(5));
            if (family.stream().noneMatch(ProcessTable::isRunning)) {
                family = family(family, mark); // they may have left the tidying up to others
            }
        }
        for (int round = 0; round < 3 && !family.isEmpty(); round++) { // one may start another while it is being ended
            family = family(family, mark);
            family.forEach(ProcessHandle::destroyForcibly);
        }
        ASKED.remove(mark);
    }

    private static synchronized List<ProcessHandle> ask(List<ProcessHandle> commands, String mark) {
        List<ProcessHandle> family = family(commands, mark);
        family.stream()
                .filter(process -> ASKED.stream().noneMatch(asked -> hasMark(process, asked)))
                .toList()
                .forEach(ProcessHandle::destroy);
        ASKED.add(mark);
        return family;
    }

    /** Those of the known processes that still run, their descendants, and all that have the mark. */
    private static List<ProcessHandle> family(Collection<ProcessHandle> known, String mark) {
        List<ProcessHandle> running =
                known.stream().filter(ProcessTable::isRunning).toList();
        List<ProcessHandle> related = Stream.of(
                        running.stream(),
                        running.stream().flatMap(ProcessHandle::descendants),
                        ProcessHandle.allProcesses().filter(process -> hasMark(process, mark)))
                .flatMap(processes -> processes)
                .distinct()
                .filter(ProcessTable::isRunning)
                .toList();
        return Stream.concat(running.stream(), ProcessTable.withoutDetached(related).stream())
                .distinct()
                .toList();
    }

    private static boolean hasMark(ProcessHandle process, String mark) {
        return ProcessTable.hasInEnvironment(process, MARK + "=" + mark);
    }

    /** Waits even in a thread that has been interrupted, as those of a stopped run are. */
    private static void pause(Duration time) {
        boolean interrupted = false;
        for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; ) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(end - System.nanoTime());
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
