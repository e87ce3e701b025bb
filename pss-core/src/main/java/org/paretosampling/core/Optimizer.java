package org.paretosampling.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A search that asks for points and is told their values. It starts no thread and is not thread-safe. Get one from
 * {@link Pss#builder} or {@link Apss#builder}.
 */
public interface Optimizer {
    /** Whether the budget is spent, or the target is reached. */
    boolean isDone();

    /** The next generation. Until it is told, asking again gives the same one. */
    Batch ask();

    /** Takes back the batch from {@link #ask}, with a value for each candidate. */
    void tell(Batch batch);

    /** Adds a point that was evaluated elsewhere. It costs no budget. */
    void offer(double[] variables, double[] objectives, double... constraints);

    /**
     * Spends the rest of the budget on one objective with no constraints. If the function throws, or the thread is
     * interrupted, the search stops, {@link #best} still answers, and another call goes on from there.
     */
    Point minimize(ToDoubleFunction<double[]> function);

    /** The number of evaluations told so far. */
    long evaluations();

    /** The best point so far; with several objectives, the member of the result that is best in the first. */
    Point best();

    /** The best point, or the non-dominated points when there are several objectives. Empty at first. */
    List<Point> result();

    /** The region of the latest generation. Only PSS has one, on one objective and scalar variables. */
    Optional<Region> region();

    /** Writes the whole state, with the values set in an open batch, replacing the file atomically. See {@link OptimizerBuilder#resume}. */
    void save(Path file) throws IOException;
}
