package org.paretosampling.cli.optimize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Crowding;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Key;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** Every evaluation of a run, old and new, and the best of them. Any thread may add one. */
final class Results {
    /** A constraint is active within this share of its limit, or of its usual distance from that. */
    private static final double ACTIVE = 1e-3;

    final ProblemFile file;

    private final ProgramRows translator;
    private final Candidate candidate;
    private final Archive archive = newArchive();
    private final List<Row> rows = new ArrayList<>();
    private int failed;

    /** For a noisy problem, the search's estimates. As soon as it has any, they replace the best rows. */
    private List<Evaluated> estimates = List.of();

    /** For a noisy problem, the rows of each design that can win. */
    private final Map<Key, List<Row>> byDesign = new HashMap<>();

    /** Earlier results, which can win but are no evaluations of this run. The note of each says where it is from. */
    final List<Row> imported;

    Results(ProgramRows translator, List<Row> imported, List<Row> earlier) {
        this.imported = imported;
        this.file = translator.file();
        this.translator = translator;
        this.candidate = new Candidate(new Encoding(new SolutionCodec(translator.problem()).space()));
        imported.forEach(this::know);
        earlier.forEach(this::add);
    }

    private static Archive newArchive() {
        return new Archive(Settings.DEFAULT_ARCHIVE_SIZE, Archive.LONG_MEMORY);
    }

    /** {@code estimate} is there if the row holds its means, and not one call. */
    private record Source(Row row, @Nullable Estimate estimate) implements Attachment {
        @Override
        public byte[] note() {
            return new byte[0];
        }
    }

    synchronized void add(Row row) {
        rows.add(row);
        failed += row.hasFailed() ? 1 : 0;
        know(row);
    }

    private void know(Row row) {
        if (row.canWin() && file.noisy()) {
            byDesign.computeIfAbsent(new Key(row.variables()), design -> new ArrayList<>())
                    .add(row);
        }
        if (row.canWin() && estimates.isEmpty()) {
            rank(row, translator.problem().judge(row.outputs()), archive);
        }
    }

    private void rank(Row row, Verdict verdict, Archive among) {
        candidate.set(verdict);
        candidate.attach(new Source(row, null));
        among.add(candidate);
        among.trim();
    }

    /** Takes the result of a noisy search as it stands. Only the search's own thread may call this. */
    void takeEstimates(Search search) {
        if (search.isNoisy()) {
            take(search.archive().result().stream()
                    .filter(point -> !point.isNaN())
                    .toList());
        }
    }

    private synchronized void take(List<Evaluated> points) {
        if (!points.isEmpty()) {
            estimates = points;
            archive.clear();
            for (Evaluated point : points) {
                Estimate estimate = new Estimate(file, point);
                double[] design = translator.shown(point.values());
                List<Row> calls = byDesign.getOrDefault(new Key(design), List.of());
                candidate.setLike(point);
                candidate.attach(new Source(estimate.row(design, calls), estimate));
                archive.add(candidate);
            }
        }
    }

    /** The estimate behind one of the best rows, if the problem is noisy. */
    synchronized Optional<Estimate> estimate(Row best) {
        return archive.members().stream()
                .map(point -> (Source) point.attachment())
                .filter(source -> source.row().equals(best))
                .flatMap(source -> Stream.ofNullable(source.estimate()))
                .findFirst();
    }

    /** These results, once so many failures have been given back to the budget. */
    synchronized Results withoutLatestFailures(long count) {
        Set<Integer> dropped = Row.latestFailures(rows, count);
        Results left = new Results(
                translator,
                imported,
                IntStream.range(0, rows.size())
                        .filter(k -> !dropped.contains(k))
                        .mapToObj(rows::get)
                        .toList());
        left.take(estimates);
        return left;
    }

    synchronized List<Row> rows() {
        return List.copyOf(rows);
    }

    /** The imported rows, and those of the run's own that can win. */
    synchronized List<Row> usable() {
        return Stream.concat(imported.stream(), rows.stream().filter(Row::canWin))
                .toList();
    }

    synchronized int done() {
        return rows.size();
    }

    synchronized int failed() {
        return failed;
    }

    /** Whether any row can win. */
    synchronized boolean hasBest() {
        return !archive.isEmpty();
    }

    /** The best design, or the front in the order of the first objective. */
    synchronized List<Row> best() {
        return inOrder((isFeasible() || !estimates.isEmpty() ? archive : leastViolating()).result().stream());
    }

    /** At most so many designs of a feasible front, well spread over it. */
    synchronized List<Row> spread(int most) {
        return inOrder(Crowding.spreadFirst(archive.result()).stream().limit(most));
    }

    private static List<Row> inOrder(Stream<Evaluated> points) {
        return points.sorted(Outcome::compare)
                .map(point -> ((Source) point.attachment()).row())
                .toList();
    }

    /** The scales of the violations depend on all rows, so this ranking cannot be kept as the rows come. */
    private Archive leastViolating() {
        List<Row> usable = usable();
        Violations violations = new Violations(file, usable);
        Archive least = newArchive();
        for (Row row : usable) {
            Verdict plain = translator.problem().judge(row.outputs());
            double total = Math.max(Double.MIN_VALUE, violations.total(row));
            rank(
                    row,
                    new Verdict(plain.objectives(), plain.costs(), plain.constraints(), plain.distances(), total),
                    least);
        }
        return least;
    }

    synchronized boolean isFeasible() {
        return !archive.isEmpty() && archive.best().isFeasible();
    }

    boolean isFeasible(Row row) {
        return row.canWin() && translator.problem().judge(row.outputs()).violation() == 0;
    }

    synchronized boolean reaches(Target target) {
        return target.isReachedIn(archive) && (!file.noisy() || isConfirmed());
    }

    /** Whether the result has been estimated from calls that played no part in choosing it. */
    synchronized boolean isConfirmed() {
        return !estimates.isEmpty() && estimates.stream().allMatch(point -> new Estimate(file, point).isConfirmed());
    }

    /** Whether constraint i is "violated", "unproven", "active" or "inactive" in this row. */
    String state(Row row, int i) {
        ProblemFile.Bound bound = file.constraints().get(i);
        int output = file.outputs().indexOf(bound.name());
        double value = row.outputs()[output];
        double usual = new Sample(usable().stream().mapToDouble(each -> Math.abs(bound.slack(each.outputs()[output]))))
                .quantile(0.9);
        double size = bound.limit().lower() == 0 || bound.limit().upper() == 0 ? usual : Math.abs(value);
        boolean narrow = bound.limit().upper() - bound.limit().lower() <= 10 * ACTIVE * usual; // as an equality is
        Optional<Estimate> estimate = estimate(row).filter(any -> bound.slack(value) >= 0);
        if (estimate.isPresent() && estimate.get().isHeldBackBy(i)) {
            return estimate.get().point().excess(i) > 0 ? "unproven" : "active";
        }
        return bound.slack(value) < 0
                ? "violated"
                : narrow || bound.slack(value) <= ACTIVE * Math.min(size, Double.MAX_VALUE) ? "active" : "inactive";
    }
}
