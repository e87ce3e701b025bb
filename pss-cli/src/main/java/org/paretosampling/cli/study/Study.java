package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Origin;
import org.paretosampling.cli.program.Program;
import org.paretosampling.core.internal.engine.Failures;

/** Every algorithm on every problem, so many times. Run r, counted from 0, has the seed {@code seed + r}. */
public record Study(
        Framework framework, List<Subject> subjects, List<Contender> contenders, int budget, int runs, long seed) {

    /** One run, by its indexes. */
    public record Job(int problem, int algorithm, int run) {}

    /** Run by run, so that an unfinished study is still balanced. */
    public List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            for (int problem = 0; problem < subjects.size(); problem++) {
                for (int algorithm = 0; algorithm < contenders.size(); algorithm++) {
                    jobs.add(new Job(problem, algorithm, run));
                }
            }
        }
        return jobs;
    }

    /** A run that throws gives a failed record, unless no other run could do better. */
    public RunRecord run(Job job) {
        Subject subject = subjects.get(job.problem());
        Recorder recorder = new Recorder(subject.facts(), budget, job.run() == 0);
        try {
            return recorder.record(subject, contenders.get(job.algorithm()), seed + job.run());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            Throwable root = ExceptionUtils.getRootCause(e);
            if (root instanceof Program.Broken || root instanceof OutOfMemoryError) {
                throw Failures.rethrow(root);
            }
            return recorder.failed(String.valueOf(root));
        }
    }

    /** Whether today's algorithm might not repeat the contender's stored runs, and so cannot add to them. */
    public boolean isOutdated(Contender contender) {
        return !contender.origin().agreesWith(Origin.current(contender)) || ignoredConstraints(contender);
    }

    /** Whether it is one of jMetal's own algorithms in a study with constraints, which it sees as a penalty. */
    public boolean needsPenalty(Contender contender) {
        return framework == Framework.JMETAL
                && JMetalAlgorithms.isPeer(contender.name())
                && subjects.stream().anyMatch(subject -> subject.facts().isConstrained());
    }

    /** Release 1.0.0 gave no penalty. */
    public boolean ignoredConstraints(Contender contender) {
        return needsPenalty(contender) && contender.origin().release().equals(Origin.FIRST_RELEASE);
    }

    public String describe(Job job) {
        return contenders.get(job.algorithm()).label() + " on "
                + subjects.get(job.problem()).facts().name() + " with seed " + (seed + job.run());
    }
}
