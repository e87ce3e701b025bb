package org.paretosampling.core.internal.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Verdict;

class JournalPropertiesTest {
    private static final SearchSpace SPACE =
            SearchSpace.of(Variable.real(-5, 5), Variable.integer(0, 3), Variable.permutation(3));
    private static final int BUDGET = 24;

    private Path folder = Path.of("");

    @BeforeTry
    void createFolder() throws IOException {
        folder = Files.createTempDirectory("journal");
    }

    @AfterTry
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        }
    }

    /** Whatever troubles CSV, spreadsheets and decoders, among any characters and any bytes read as UTF-8. */
    @Provide
    Arbitrary<String> texts() {
        Arbitrary<String> awkward = Arbitraries.of(
                ",", ";", "\"", "'", "=", "-", " ", "\t", "\n", "\r", "\0", "ö", "\uFFFD", "\uFEFF", "\u00a0", "\u2028",
                "\uD83D", "\uDE00", "ok", "status", "1", "1,5", "a", "A");
        return Arbitraries.frequencyOf(
                        Tuple.of(4, awkward),
                        Tuple.of(1, Arbitraries.strings().all().ofMaxLength(3)),
                        Tuple.of(
                                1,
                                Arbitraries.bytes()
                                        .array(byte[].class)
                                        .ofMaxSize(4)
                                        .map(bytes -> new String(bytes, UTF_8))))
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<List<String>> threeTexts() {
        return texts().list().ofSize(3);
    }

    /** A problem file allows any choices but those with control characters. */
    @Provide
    Arbitrary<List<String>> choices() {
        return texts().map(text -> text.replaceAll("[\\p{Cntrl}\\v\\p{Cs}]", ""))
                .list()
                .ofMinSize(1)
                .ofMaxSize(6)
                .map(all -> Stream.concat(all.stream(), all.stream().map(text -> "'" + text))
                        .distinct()
                        .toList());
    }

    /** A problem that takes any row. */
    private record Anything(Columns columns, List<String> definition) implements Translator {
        @Override
        public Optional<String> adjustable(String line) {
            return Optional.empty();
        }

        @Override
        public void check(Row row) {}

        @Override
        public boolean fits(Row row) {
            return true;
        }

        @Override
        public double[] shown(double[] values) {
            return values;
        }

        @Override
        public double[] values(Row row) {
            return row.variables();
        }

        @Override
        public void restore(Row row, Candidate candidate) {
            candidate.set(row.outputs()[0]);
        }
    }

    @Property(tries = 100, seed = "1")
    void anyTextAndAnyNumberSurviveARoundTrip(
            @ForAll("threeTexts") List<String> names,
            @ForAll("choices") List<String> choices,
            @ForAll("texts") String reason,
            @ForAll @Size(2) long[] bits) {
        Translator problem = new Anything(
                new Columns(
                        List.of(new Columns.Column(names.get(0), choices), new Columns.Column(names.get(1), List.of())),
                        List.of(names.get(2)),
                        false),
                names.stream().map(name -> "variable " + name + ": " + choices).toList());
        double variable = Double.longBitsToDouble(bits[0] & ~(1L << 52)); // finite
        double[] outputs = {Double.longBitsToDouble(bits[1])};
        List<Row> rows = IntStream.range(0, choices.size())
                .mapToObj(k -> new Row(
                        new double[] {k, variable}, outputs, "", k % 2 == 0 ? Row.failed(reason) : Row.OK, 0.25))
                .toList();
        Path file = folder.resolve("run.csv");
        for (List<Row> part : List.of(rows.subList(0, 1), rows.subList(1, rows.size()))) {
            Journal journal = new Journal(file, problem);
            journal.open(new About(1, 0, 0, false, Contents.definitionOf(problem)));
            part.forEach(journal::add);
        }

        List<Row> read = new Journal(file, problem).read();
        assertThat(read).hasSameSizeAs(rows);
        for (int k = 0; k < rows.size(); k++) {
            assertThat(read.get(k).variables()).containsExactly(rows.get(k).variables());
            assertThat(read.get(k).outputs()).containsExactly(outputs);
            assertThat(visible(read.get(k).status()))
                    .isEqualTo(visible(rows.get(k).status()));
        }
        assertThat(folder.resolve("run.csv.1.bak")).doesNotExist();
    }

    /** A status is kept on one line, and half a character becomes a question mark. */
    private static String visible(String status) {
        return new String(status.getBytes(UTF_8), UTF_8).replaceAll("[\\p{Cntrl}\\v\\p{Z}]", "");
    }

    @Property(tries = 15, seed = "2")
    void bytesThatAreNoTextSpoilNothingAroundThem(@ForAll @Size(max = 12) byte[] noise) throws IOException {
        Path file = folder.resolve("run.csv");
        run(Method.PSS, 4, 1, new ArrayList<>());
        List<String> numbers = numbersInTheJournal();
        byte[] bytes = Files.readAllBytes(file);
        int reason = new String(bytes, ISO_8859_1).indexOf("java.lang");
        for (int k = 0; k < noise.length; k++) {
            bytes[reason + k] = (byte) (noise[k] | 0x80);
        }
        Files.write(file, bytes);
        assertThat(numbersInTheJournal()).hasSize(BUDGET).isEqualTo(numbers);
    }

    private List<String> numbersInTheJournal() {
        return journal().journal().read().stream()
                .map(row -> Arrays.toString(row.variables()) + Arrays.toString(row.outputs()) + row.hasFailed())
                .toList();
    }

    @Property(tries = 40, seed = "3")
    void aCrashAtAnyBytePaysOnlyForWhatWasInFlight(
            @ForAll boolean adaptive,
            @ForAll @IntRange(min = 2, max = 9) int population,
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0, max = 1, maxIncluded = false) @Scale(4) double share,
            @ForAll boolean powerCut)
            throws IOException {
        Method method = adaptive ? Method.APSS : Method.PSS;
        Path file = folder.resolve("run.csv");
        List<String> unbroken = new ArrayList<>();
        String result = run(method, population, seed, unbroken);
        byte[] whole = Files.readAllBytes(file);
        byte[] left = Arrays.copyOf(whole, (int) (share * whole.length));
        Files.write(file, powerCut ? Arrays.copyOf(left, whole.length) : left);
        int complete = (int) Math.max(
                0, IntStream.range(0, left.length).filter(k -> left[k] == '\n').count() - 1);

        List<String> paid = new ArrayList<>();
        assertThat(run(method, population, seed, paid)).isEqualTo(result);

        // A row that lacks only the end of its seconds is still good.
        assertThat(paid.size()).isBetween(BUDGET - complete - 1, BUDGET - complete);
        assertThat(paid).containsExactlyInAnyOrderElementsOf(unbroken.subList(BUDGET - paid.size(), BUDGET));
        assertThat(journal().journal().read()).hasSize(BUDGET);
    }

    private RunJournal journal() {
        return new RunJournal(
                folder.resolve("run.csv"),
                "Träger",
                SPACE,
                List.of("höhe", "n", "order"),
                List.of("cost"),
                (objectives, constraints) -> new Verdict(objectives, objectives, constraints, new double[0], 0));
    }

    /** Notes each point that it pays for. A generation ends in reverse order, as it may on several workers. */
    private String run(Method method, int population, long seed, List<String> paid) {
        RunJournal rows = journal();
        try (Journal.Ending release = rows.journal().hold()) {
            Course course = new Replay(
                    rows.journal(),
                    Replay.Seed.of(seed),
                    each -> new Engine("", SPACE, method.defaults(SPACE).withPopulationSize(population), each),
                    null,
                    warning -> paid.add("a warning: " + warning));
            while (course.search().evaluations() < BUDGET) {
                course.step(JournalPropertiesTest::plan, candidates -> {
                    for (int k = candidates.size() - 1; k >= 0; k--) {
                        paid.add(Arrays.toString(candidates.get(k).values()));
                        evaluate(candidates.get(k), rows);
                    }
                });
            }
            return course.search().archive().best().toString();
        }
    }

    private static long plan(Search search) {
        search.planUpTo(BUDGET);
        return BUDGET - search.evaluations();
    }

    private static void evaluate(Candidate candidate, RunJournal rows) {
        double[] x = candidate.values();
        if (x[2] == 0) {
            candidate.fail();
        } else {
            candidate.set(x[0] * x[0] + x[1] + x[3]);
        }
        rows.add(candidate, System.nanoTime(), new IllegalStateException("Träger \"7\", 1,\n€"));
    }
}
