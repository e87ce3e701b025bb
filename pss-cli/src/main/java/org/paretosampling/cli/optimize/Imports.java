package org.paretosampling.cli.optimize;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.store.Folder;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.io.AtomicFile;
import org.paretosampling.core.internal.journal.ForeignTable;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;
import org.paretosampling.core.internal.point.Outcome;

/**
 * The earlier results that a run knows without paying for them. Its folder keeps a copy of each table, so that the run
 * goes on with them, and judges them anew if the problem changes.
 */
final class Imports {
    static final String FOLDER = "imported";

    private static final long MOST_BYTES = 100_000_000;

    /** The name of a copy: a checksum of its original's path, as many runs call their table the same, and then its name. */
    private static final Pattern COPY = Pattern.compile("[0-9a-f]{8}-(.+)");

    private final ProgramRows problem;
    private final List<Import> tables = new ArrayList<>();

    /** The bytes of each table that the command names, by the name of its copy. */
    private final Map<String, byte[]> given = new TreeMap<>();

    /** Reads the tables, and refuses one that cannot be used. Nothing is written. */
    Imports(List<Path> files, ProgramRows problem) {
        this.problem = problem;
        for (Path file : files) {
            Checks.naming("--import " + file, () -> {
                byte[] bytes = bytesOf(file);
                require(
                        !ForeignTable.read(bytes, problem, problem.file().recorded())
                                .isEmpty(),
                        "it has no rows below its header");
                return given.put(nameOfCopy(file), bytes);
            });
        }
    }

    private static byte[] bytesOf(Path file) {
        try {
            require(Files.isRegularFile(file), Files.exists(file) ? "it is no ordinary file" : "there is no such file");
            require(Files.size(file) <= MOST_BYTES, "it has more than 100 MB; keep the rows that matter");
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new IllegalArgumentException("it cannot be read: " + e, e);
        }
    }

    private static String nameOfCopy(Path file) {
        CRC32 checksum = new CRC32();
        checksum.update(file.toAbsolutePath().normalize().toString().getBytes(StandardCharsets.UTF_8));
        return String.format(Locale.ROOT, "%08x-%s", checksum.getValue(), file.getFileName());
    }

    /** Takes the rows of the given tables and of the folder's earlier copies, apart from repeats and those in the journal. */
    void open(@Nullable Folder folder, List<Row> journal, PrintWriter errors) {
        Map<String, byte[]> all = folder == null ? given : withCopies(folder);
        Set<Key> known =
                journal.stream().filter(Row::canWin).map(this::key).collect(Collectors.toCollection(HashSet::new));
        all.forEach((copy, bytes) -> {
            String name = COPY.matcher(copy).replaceFirst("$1");
            try {
                Import table = new Import(name, bytes, problem, row -> known.add(key(row)));
                tables.add(table);
                errors.println(table.headline() + (table.isWhole() ? "" : "\n\n" + table.unused()));
            } catch (IllegalArgumentException e) {
                errors.println("pss: warning: " + FOLDER + "/" + copy + " is not used, as " + e.getMessage());
            }
        });
        errors.flush();
    }

    private Map<String, byte[]> withCopies(Folder folder) {
        Path copies = folder.resolve(FOLDER);
        try {
            for (Map.Entry<String, byte[]> table : given.entrySet()) {
                AtomicFile.write(Files.createDirectories(copies).resolve(table.getKey()), table.getValue());
            }
            Map<String, byte[]> all = new TreeMap<>();
            try (Stream<Path> files = Files.isDirectory(copies) ? Files.list(copies) : Stream.empty()) {
                files.filter(file ->
                                COPY.matcher(String.valueOf(file.getFileName())).matches())
                        .forEach(file -> all.put(
                                String.valueOf(file.getFileName()),
                                Checks.naming(file.toString(), () -> bytesOf(file))));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot use " + copies + ": " + e, e);
        }
    }

    /** A design with other values is another result, as it is under noise. */
    private Key key(Row row) {
        ProblemFile file = problem.file();
        return new Key(Stream.of(row.variables(), file.objectivesOf(row.outputs()), file.constraintsOf(row.outputs()))
                .flatMapToDouble(Arrays::stream)
                .toArray());
    }

    List<Import> tables() {
        return tables;
    }

    List<Row> rows() {
        return tables.stream().flatMap(table -> table.rows().stream()).toList();
    }

    boolean has(double[] design) {
        return rows().stream().anyMatch(row -> Arrays.equals(row.variables(), design));
    }

    /** The best come last, since a search remembers only its latest points in full. */
    void offerTo(Search search) {
        List<Evaluated> points = new ArrayList<>();
        for (Row row : rows()) {
            Candidate candidate = search.newCandidate();
            candidate.place(problem.values(row));
            problem.restore(row, candidate);
            points.add(candidate.keep());
        }
        points.sort(Collections.reverseOrder(Outcome::compare));
        points.forEach(search::offer);
    }
}
