package org.paretosampling.cli.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** What Linux tells of processes in /proc. On other systems no process has a variable, and none is detached. */
final class ProcessTable {
    // Fields of /proc/<pid>/stat, counted from the end of the name.
    private static final int STATE = 0;
    private static final int SESSION = 3;

    private ProcessTable() {}

    static boolean hasInEnvironment(ProcessHandle process, String text) {
        return read(process, "environ").contains(text);
    }

    /** To Java, a process that has ended is alive until its parent takes note, which an orphan's may never do. */
    static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && !field(process, STATE).equals("Z");
    }

    /**
     * Leaves out servers that have detached themselves, with their children. A session of its own is not enough, since
     * wrappers start solvers so too; a server has also let go of its standard streams.
     */
    static List<ProcessHandle> withoutDetached(Collection<ProcessHandle> processes) {
        String ours = field(ProcessHandle.current(), SESSION);
        Map<String, List<ProcessHandle>> sessions =
                processes.stream().collect(Collectors.groupingBy(process -> field(process, SESSION)));
        return sessions.entrySet().stream()
                .filter(session -> session.getKey().equals(ours) || isTied(session.getValue()))
                .flatMap(session -> session.getValue().stream())
                .toList();
    }

    private static boolean isTied(List<ProcessHandle> session) {
        return session.stream()
                .filter(process -> process.parent().filter(session::contains).isEmpty())
                .flatMap(eldest -> Stream.of("0", "1", "2").map(stream -> file(eldest, "fd/" + stream)))
                .anyMatch(ProcessTable::leadsToAProcess);
    }

    private static boolean leadsToAProcess(Path stream) {
        try {
            return !Files.isRegularFile(stream) && !Files.isSameFile(stream, Path.of("/dev/null"));
        } catch (IOException e) {
            return false; // it is closed
        }
    }

    private static String field(ProcessHandle process, int index) {
        List<String> fields = List.of(StringUtils.split(StringUtils.substringAfterLast(read(process, "stat"), ")")));
        return index < fields.size() ? fields.get(index) : "";
    }

    private static String read(ProcessHandle process, String name) {
        try (InputStream in = new FileInputStream(file(process, name).toFile())) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException e) {
            return ""; // it has ended, or is another user's, or there is no /proc
        }
    }

    private static Path file(ProcessHandle process, String name) {
        return Path.of("/proc/" + process.pid(), name);
    }
}
