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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.study.StudyFile.Series;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.io.AtomicFile;

/**
 * A study's folder. It takes only runs with its own settings, from one process at a time, and keeps those of each
 * revision in a series of their own.
 */
public final class Store implements AutoCloseable {
    private static final String SETTINGS = "study.txt";

    private final Path folder;
    private final FileChannel lock;
    private final Study study;

    /** The series of each of that study's contenders. */
    private final List<Integer> seriesOf = new ArrayList<>();

    public Store(Path folder, Study asked) throws IOException {
        this.folder = folder;
        require(!Files.isRegularFile(folder), "--out %s is a file; name a folder", folder);
        if (!Files.exists(folder.resolve(SETTINGS))) {
            Stream.of("runs", "report.html", "runs.csv", "summary.csv", "tests.csv", "convergence.csv", "solutions.csv")
                    .forEach(name -> require(
                            !Files.exists(folder.resolve(name)),
                            "%s is in the way and is not from a study; choose another --out",
                            folder.resolve(name)));
            write(SETTINGS, StudyFile.of(asked).format());
        }
        lock = FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            require(
                    lock.tryLock() != null,
                    "another study is running in %s; wait for it, or choose another --out",
                    folder);
            List<String> lines = lines(folder.resolve(SETTINGS));
            study = arrange(
                    asked, Checks.naming(folder.resolve(SETTINGS).toString(), () -> StudyFile.parse(lines, asked)));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The study that was asked for, with any runs of other revisions as further contenders. */
    public Study study() {
        return study;
    }

    private Study arrange(Study asked, StudyFile stored) {
        List<Series> series = new ArrayList<>(stored.series());
        require(
                IntStream.range(0, series.size()).noneMatch(s -> Files.exists(file(0, s, asked.runs()))),
                "%s holds more than %d runs; raise --runs, or choose another --out",
                folder,
                asked.runs());
        List<Contender> contenders = new ArrayList<>();
        for (int a = 0; a < asked.contenders().size(); a++) {
            Contender contender = asked.contenders().get(a);
            seriesOf.add(seriesFor(a, asked, series));
            contenders.add(
                    contender.as(contender.label(), series.get(seriesOf.get(a)).origin()));
        }
        for (int s = 0; s < series.size(); s++) {
            if (!seriesOf.contains(s)) {
                Contender contender = asked.contenders().get(series.get(s).algorithm());
                Origin origin = series.get(s).origin();
                seriesOf.add(s);
                contenders.add(contender.as(contender.label() + " (" + origin.release() + ")", origin));
            }
        }
        if (!series.equals(stored.series())) {
            write(SETTINGS, new StudyFile(stored.settings(), series).format());
        }
        return new Study(asked.framework(), asked.subjects(), contenders, asked.budget(), asked.runs(), asked.seed());
    }

    /** The series of today's revision; else the latest, if it lacks no run; else a new one, which is added. */
    private int seriesFor(int algorithm, Study asked, List<Series> series) {
        Origin today = asked.contenders().get(algorithm).origin();
        int latest = 0;
        for (int s = 0; s < series.size(); s++) {
            if (series.get(s).algorithm() == algorithm) {
                if (series.get(s).origin().revisions().equals(today.revisions())) {
                    return s;
                }
                latest = s;
            }
        }
        if (isComplete(latest, asked)) {
            return latest;
        }
        series.add(new Series(algorithm, today));
        return series.size() - 1;
    }

    private boolean isComplete(int series, Study asked) {
        return asked.jobs().stream().allMatch(job -> Files.exists(file(job.problem(), series, job.run())));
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
        return file(job.problem(), seriesOf.get(job.algorithm()), job.run());
    }

    private Path file(int problem, int series, int run) {
        return folder.resolve("runs").resolve("p" + (problem + 1) + "-a" + (series + 1) + "-r" + (run + 1) + ".txt");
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
