package org.paretosampling.cli.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.io.AtomicFile;

/** A study's folder. It takes only runs with its own settings, from one process at a time. */
public final class Store implements AutoCloseable {
    private static final String HEADER = "pss-study 1";
    private static final String SETTINGS = "study.txt";

    private final Path folder;
    private final FileChannel lock;

    public Store(Path folder, Study study) throws IOException {
        List<String> settings = new ArrayList<>(List.of(HEADER));
        study.settings().forEach((key, value) -> settings.add(key + ": " + value.replaceAll("\\v", " ")));
        this.folder = folder;
        require(!Files.isRegularFile(folder), "--out %s is a file; name a folder", folder);
        if (Files.exists(folder.resolve(SETTINGS))) {
            requireSame(lines(folder.resolve(SETTINGS)), settings);
            Path oneMore = file(new Study.Job(0, 0, study.runs()));
            require(
                    !Files.exists(oneMore),
                    "%s holds more than %d runs; raise --runs, or choose another --out",
                    folder,
                    study.runs());
        } else {
            Stream.of("runs", "report.html", "runs.csv", "summary.csv", "tests.csv", "convergence.csv", "solutions.csv")
                    .forEach(name -> require(
                            !Files.exists(folder.resolve(name)),
                            "%s is in the way and is not from a study; choose another --out",
                            folder.resolve(name)));
            write(SETTINGS, String.join("\n", settings) + "\n");
        }
        lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (lock.tryLock() == null) {
            lock.close();
            throw new IllegalArgumentException(
                    "another study is running in " + folder + "; wait for it, or choose another --out");
        }
    }

    private void requireSame(List<String> stored, List<String> wanted) {
        require(
                !stored.isEmpty() && stored.get(0).equals(HEADER),
                "%s does not begin with '%s': it is damaged or from a newer release; upgrade, or choose another --out",
                folder.resolve(SETTINGS),
                HEADER);
        require(
                stored.equals(wanted),
                "%s holds a study with other settings: it has %s, and this one has %s. Repeat its settings to go on with it, or choose another --out",
                folder,
                stored.stream().filter(line -> !wanted.contains(line)).toList(),
                wanted.stream().filter(line -> !stored.contains(line)).toList());
    }

    /** Also after an editor or a copy has changed the line ends or added a byte-order mark. */
    private static List<String> lines(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8)
                .replace("\uFEFF", "")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    private Path file(Study.Job job) {
        return folder.resolve("runs")
                .resolve("p" + (job.problem() + 1) + "-a" + (job.algorithm() + 1) + "-r" + (job.run() + 1) + ".txt");
    }

    public Optional<RunRecord> load(Study.Job job) throws IOException {
        Path file = file(job);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        List<String> lines = lines(file);
        return Optional.of(Checks.naming(
                file + " cannot be read (delete it to make that run again)", () -> RunRecord.parse(lines)));
    }

    public void save(Study.Job job, RunRecord record) {
        write(folder.relativize(file(job)).toString(), record.format());
    }

    public void write(String name, String text) {
        try {
            AtomicFile.write(folder.resolve(name), text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + folder.resolve(name) + ": " + e, e);
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
