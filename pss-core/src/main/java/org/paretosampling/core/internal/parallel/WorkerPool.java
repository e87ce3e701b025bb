package org.paretosampling.core.internal.parallel;

import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import org.paretosampling.core.internal.check.Checks;

/** A user's executor, and the number of calls to keep running on it. It is serialisable if the executor is. */
public record WorkerPool(ExecutorService executor, int workers) implements Serializable {
    private static final int MOST_WORKERS = 10_000;

    public WorkerPool {
        Objects.requireNonNull(executor, "setAsync needs an executor");
        Checks.range("workers", workers, 1, MOST_WORKERS);
    }
}
