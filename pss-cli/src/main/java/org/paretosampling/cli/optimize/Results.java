package org.paretosampling.cli.optimize;

import java.util.ArrayList;
import java.util.List;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.statistics.Sample;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.journal.Row;
import org.paretosampling.core.internal.point.Archive;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** Every evaluation of a run, old and new, and the best of them. Any thread may add one. */
final class Results {
    /** A constraint is active within this share of its limit, or of its usual distance from that. */
    private static final double ACTIVE = 1e-3;

    final ProblemFile file;

    private final ProgramRows translator;
    private final Candidate candidate;
    private final Archive archive = new Archive(Settings.DEFAULT_ARCHIVE_SIZE, Archive.LONG_MEMORY);
    private final List<Row> rows = new ArrayList<>();
    private int failed;

    Results(ProgramRows translator, List<Row> earlier) {
        this.file = translator.file();
        this.translator = translator;
        this.candidate = new Candidate(new Encoding(new SolutionCodec(translator.problem()).space()));
        earlier.forEach(this::add);
    }

    private record Source(Row row) implements Attachment {
        @Override
        public byte[] note() {
            return new byte[0];
        }
    }

    synchronized void add(Row row) {
        rows.add(row);
        if (row.hasFailed()) {
            failed++;
            return;
        }
        translator.restore(row, candidate);
        candidate.attach(new Source(row));
        archive.add(candidate);
        archive.trim();
    }

    synchronized List<Row> rows() {
        return List.copyOf(rows);
    }

    synchronized int done() {
        return rows.size();
    }

    synchronized int failed() {
        return failed;
    }

    /** The best design, or the front in the order of the first objective. Empty if all have failed. */
    synchronized List<Row> best() {
        return archive.result().stream()
                .sorted(Outcome::compare)
                .map(point -> ((Source) point.attachment()).row())
                .toList();
    }

    synchronized boolean isFeasible() {
        return !archive.isEmpty() && archive.best().isFeasible();
    }

    boolean isFeasible(Row row) {
        return !row.hasFailed() && translator.problem().judge(row.outputs()).violation() == 0;
    }

    synchronized boolean reaches(Target target) {
        return target.isReachedIn(archive);
    }

    /** Whether constraint i is "violated", "active" or "inactive" in this row. */
    String state(Row row, int i) {
        ProblemFile.Bound bound = file.constraints().get(i);
        double value = file.constraintsOf(row.outputs())[i];
        double usual = new Sample(rows().stream()
                        .filter(each -> !each.hasFailed())
                        .mapToDouble(each -> Math.abs(bound.slack(file.constraintsOf(each.outputs())[i]))))
                .quantile(0.9);
        double size = bound.limit().lower() == 0 || bound.limit().upper() == 0 ? usual : Math.abs(value);
        boolean narrow = bound.limit().upper() - bound.limit().lower() <= 10 * ACTIVE * usual; // as an equality is
        return bound.slack(value) < 0
                ? "violated"
                : narrow || bound.slack(value) <= ACTIVE * Math.min(size, Double.MAX_VALUE) ? "active" : "inactive";
    }
}
