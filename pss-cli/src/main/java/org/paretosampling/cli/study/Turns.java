package org.paretosampling.cli.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;

/** Lets a study's runs go on side by side, except that one which would disturb the others is made alone. */
public final class Turns {
    private record Pairing(int problem, int algorithm) {
        Pairing(Study.Job job) {
            this(job.problem(), job.algorithm());
        }
    }

    private final Map<Pairing, Lock> locks = new HashMap<>();

    /** For several threads it builds the jobs' algorithms to see what they do, so no run may have started yet. */
    public Turns(Study study, List<Study.Job> jobs, int threads) {
        ReadWriteLock machine = new ReentrantReadWriteLock(true);
        jobs.stream().map(Pairing::new).distinct().forEach(pairing -> {
            boolean alone = threads > 1
                    && study.subjects()
                            .get(pairing.problem())
                            .disturbsOtherRuns(study.contenders().get(pairing.algorithm()), study.budget());
            locks.put(pairing, alone ? machine.writeLock() : machine.readLock());
        });
    }

    /** Waits for the job's turn, and makes its run. */
    public RunRecord take(Study.Job job, Function<Study.Job, RunRecord> run) {
        Lock lock = Objects.requireNonNull(locks.get(new Pairing(job)));
        lock.lock();
        try {
            return run.apply(job);
        } finally {
            lock.unlock();
        }
    }
}
