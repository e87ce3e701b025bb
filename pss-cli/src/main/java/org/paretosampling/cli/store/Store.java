package org.paretosampling.cli.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.paretosampling.cli.classes.ProblemClass;
import org.paretosampling.cli.classes.Providers;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Origin;
import org.paretosampling.cli.scoring.FrontFile;
import org.paretosampling.cli.scoring.Scoring;
import org.paretosampling.cli.store.StudyFile.Series;
import org.paretosampling.cli.study.RunRecord;
import org.paretosampling.cli.study.Study;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.core.internal.check.Checks;

/**
 * A study's folder. It takes more problems, algorithms and runs, but never other settings, and keeps the runs of each
 * revision or edit of an algorithm in a series of their own.
 */
public final class Store implements AutoCloseable {
    private static final String GIVEN_FRONTS = "given-fronts";
    private static final List<String> WRITTEN = List.of(
            "runs",
            GIVEN_FRONTS,
            "report.html",
            "runs.csv",
            "summary.csv",
            "tests.csv",
            "convergence.csv",
            "solutions.csv",
            "ranks.csv",
            "pairs.csv",
            "ecdf.csv",
            "ecdf-per-variable.csv",
            "ert.csv",
            "saes.csv",
            "saes-metrics.csv",
            "iohanalyzer.csv",
            "settings.csv",
            "figures",
            "tables");

    private final Folder folder;
    private final Study study;

    /** The place in the file of each of that study's problems, and the series of each of its contenders. */
    private final List<Integer> placeOf = new ArrayList<>();

    private final List<Integer> seriesOf = new ArrayList<>();

    /** The study must have all that the folder holds; see {@link #problemsIn} and {@link #algorithmsIn}. */
    public Store(Path path, Study asked) throws IOException {
        this(path, asked, asked.framework().toString());
    }

    /** For runs that are made in another way than by the study's framework, and must never be mixed with those. */
    public Store(Path path, Study asked, String framework) throws IOException {
        folder = new Folder(path, StudyFile.NAME, WRITTEN);
        try {
            StudyFile wanted = StudyFile.of(asked, framework);
            StudyFile stored = StudyFile.in(path)
                    .orElse(new StudyFile(wanted.basics(), wanted.measures(), List.of(), List.of(), List.of()));
            requireSame(stored.basics().equals(wanted.basics()), stored.basics(), wanted.basics());
            study = arrange(asked, wanted, stored);
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    /** The names of the problems that a folder holds. */
    public static List<String> problemsIn(Path folder) throws IOException {
        return StudyFile.in(folder).stream()
                .flatMap(file -> file.problems().stream())
                .map(StudyFile::problemNameIn)
                .toList();
    }

    /** The algorithms that a folder holds and that are not among these. */
    public static List<Contender> algorithmsIn(Path folder, List<Contender> given) throws IOException {
        List<String> lines = given.stream().map(StudyFile::lineOf).toList();
        return StudyFile.in(folder).stream()
                .flatMap(file -> file.algorithms().stream())
                .filter(line -> lines.stream().noneMatch(line::equalsIgnoreCase))
                .map(StudyFile::contenderIn)
                .toList();
    }

    /** The study that was asked for, with any runs of other revisions as further contenders. */
    public Study study() {
        return study;
    }

    private void requireSame(boolean same, List<String> stored, List<String> wanted) {
        require(
                same,
                "%s holds a study with other settings: it has %s, and this one has %s. Repeat its settings to go on with it, or choose another --out",
                folder,
                stored.stream().filter(line -> !wanted.contains(line)).toList(),
                wanted.stream().filter(line -> !stored.contains(line)).toList());
    }

    /** The place of each wanted line among the stored ones, to which new ones are added. Each stored one must be wanted. */
    private List<Integer> merge(List<String> lines, List<String> wanted) {
        List<String> stored = List.copyOf(lines);
        List<Integer> places = new ArrayList<>();
        for (String line : wanted) {
            // Release 1.0.0 did not look at a class's helpers, nor 1.1.0 at a provider.
            String older = StringUtils.substringBefore(
                    StringUtils.substringBefore(line, ProblemClass.HELPERS), Providers.MARK);
            int place = IntStream.range(0, stored.size())
                    .filter(k -> !places.contains(k)
                            && (stored.get(k).equalsIgnoreCase(line)
                                    || stored.get(k).equals(older)))
                    .findFirst()
                    .orElse(lines.size());
            if (place == lines.size()) {
                lines.add(line);
            } else if (stored.get(place).equals(older)) {
                lines.set(place, line);
            }
            places.add(place);
        }
        requireSame(IntStream.range(0, stored.size()).allMatch(places::contains), stored, wanted);
        return places;
    }

    private Study arrange(Study asked, StudyFile wanted, StudyFile stored) {
        StudyFile merged = new StudyFile(
                stored.basics(),
                stored.measures(),
                new ArrayList<>(stored.problems()),
                new ArrayList<>(stored.algorithms()),
                new ArrayList<>(stored.series()));
        placeOf.addAll(merge(merged.problems(), wanted.problems()));
        List<Integer> algorithms = merge(merged.algorithms(), wanted.algorithms());
        List<Series> series = merged.series();
        require(
                IntStream.range(0, series.size()).noneMatch(s -> Files.exists(file(0, s, asked.runs()))),
                "%s holds more than %d runs; raise --runs, or choose another --out",
                folder,
                asked.runs());
        List<Contender> contenders = new ArrayList<>();
        for (int a = 0; a < algorithms.size(); a++) {
            Contender contender = asked.contenders().get(a);
            seriesOf.add(seriesFor(contender, algorithms.get(a), asked, series));
            contenders.add(
                    contender.as(contender.label(), series.get(seriesOf.get(a)).origin()));
        }
        for (int s = 0; s < series.size(); s++) {
            if (!seriesOf.contains(s)) {
                Contender contender =
                        asked.contenders().get(algorithms.indexOf(series.get(s).algorithm()));
                Origin origin = series.get(s).origin();
                seriesOf.add(s);
                contenders.add(contender.as(contender.label() + " (" + origin.tag() + ")", origin));
            }
        }
        if (!merged.equals(stored)) {
            folder.write(StudyFile.NAME, merged.format());
        }
        return new Study(asked.framework(), asked.subjects(), contenders, asked.budget(), asked.runs(), asked.seed());
    }

    /** The series of today's algorithm; else the latest, if it lacks no run and no edit came after it; else a new one. */
    private int seriesFor(Contender contender, int algorithm, Study asked, List<Series> series) {
        int latest = -1;
        for (int s = 0; s < series.size(); s++) {
            if (series.get(s).algorithm() == algorithm) {
                if (!asked.isOutdated(
                        contender.as(contender.label(), series.get(s).origin()))) {
                    return s;
                }
                latest = s;
            }
        }
        if (latest >= 0 && !series.get(latest).origin().predatesAnEditOf(contender) && isComplete(latest, asked)) {
            return latest;
        }
        series.add(new Series(algorithm, contender.origin()));
        return series.size() - 1;
    }

    private boolean isComplete(int series, Study asked) {
        return asked.jobs().stream().allMatch(job -> Files.exists(file(job.problem(), series, job.run())));
    }

    /** Also after an editor or a copy has changed the line ends or added a byte-order mark. */
    public static List<String> lines(Path file) throws IOException {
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
        return folder.resolve("runs")
                .resolve("p" + (placeOf.get(problem) + 1) + "-a" + (series + 1) + "-r" + (run + 1) + ".txt");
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
        write("runs/" + file(job).getFileName(), record.format());
    }

    private StudyFile saved() throws IOException {
        return StudyFile.in(folder.resolve("")).orElseThrow();
    }

    /** The measures that the study began with or was last given. */
    public Scoring scoring() throws IOException {
        Map<String, List<double[]>> given = new HashMap<>();
        for (int problem = 0; problem < study.subjects().size(); problem++) {
            Subject.Facts facts = study.subjects().get(problem).facts();
            if (Files.exists(frontFile(problem))) {
                given.put(facts.name(), FrontFile.read(frontFile(problem), facts));
            }
        }
        return new Scoring(saved().measures(), given);
    }

    public void keep(Scoring scoring) throws IOException {
        write(StudyFile.NAME, saved().withMeasures(scoring.revision()).format());
        for (int problem = 0; problem < study.subjects().size(); problem++) {
            Subject.Facts facts = study.subjects().get(problem).facts();
            List<double[]> front = scoring.given().get(facts.name());
            if (front != null) {
                write(GIVEN_FRONTS + "/" + frontFile(problem).getFileName(), FrontFile.format(front, facts));
            }
        }
    }

    /** Where the folder keeps its copy of the reference front that a problem was given. */
    public Path frontFile(int problem) {
        return folder.resolve(GIVEN_FRONTS).resolve("p" + (placeOf.get(problem) + 1) + ".csv");
    }

    public void write(String name, String text) {
        folder.write(name, text);
    }

    @Override
    public void close() throws IOException {
        folder.close();
    }
}
