package org.paretosampling.core.internal.engine;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Batch;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Optimizer;
import org.paretosampling.core.Point;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.point.Candidate;

/** The engine with a fixed budget, guarded against misuse. */
public final class BudgetedOptimizer implements Optimizer {
    private final Engine engine;
    private final long budget;
    private final Target target;
    private @Nullable Asked asked;

    public BudgetedOptimizer(Engine engine, long budget, Target target) {
        this.engine = engine;
        this.budget = budget;
        this.target = target;
        engine.aimAt(target);
        engine.tellIfComplete();
        engine.planUpTo(budget);
    }

    @Override
    public boolean isDone() {
        return evaluations() >= budget || target.isReachedIn(engine.archive());
    }

    @Override
    public Batch ask() {
        if (isDone()) {
            throw new IllegalStateException(
                    (evaluations() < budget ? "the target is reached" : "the budget of " + budget + " is spent")
                            + "; check isDone() before ask()");
        }
        if (asked == null) {
            engine.planUpTo(budget);
            asked = new Asked(engine.ask(budget - evaluations()));
        }
        Arrays.fill(asked.copies, null);
        return asked;
    }

    @Override
    public void tell(Batch batch) {
        if (asked == null || !asked.equals(batch)) {
            throw new IllegalArgumentException("tell() takes the batch from the latest ask(), once");
        }
        for (int i = 0; i < asked.size(); i++) {
            if (!asked.candidates.get(i).isEvaluated()) {
                throw new IllegalArgumentException("candidate " + i + " has no value; set it (NaN if it failed)");
            }
        }
        engine.tell(asked.all);
        close();
    }

    /** The candidates are reused, so a late call to an old batch must not reach them. */
    private void close() {
        if (asked != null) {
            asked.closed = true;
        }
        asked = null;
    }

    @Override
    public void offer(double[] variables, double[] objectives, double... constraints) {
        Candidate candidate = engine.newCandidate();
        double[] design = engine.encoding().checked(variables);
        candidate.place(Checks.naming("the offered point", () -> engine.rules().checked(design)));
        candidate.set(objectives, constraints);
        engine.offer(candidate.keep());
    }

    @Override
    public Point minimize(ToDoubleFunction<double[]> function) {
        SearchSpace space = engine.space();
        require(
                space.goals().equals(List.of(Goal.MINIMIZE)) && space.constraints() == 0,
                "minimize() is for one minimised objective with no constraints; use ask() and tell()");
        close();
        Evaluator evaluator = candidates -> {
            for (Candidate candidate : candidates) {
                Evaluator.stopIfInterrupted();

                candidate.set(function.applyAsDouble(candidate.values().clone()));
                if (target.isReachedBy(candidate) && !engine.isNoisy()) {
                    return;
                }
            }
        };
        while (!isDone()) {
            engine.planUpTo(budget);
            engine.step(evaluator, budget - evaluations());
        }
        return best();
    }

    @Override
    public long evaluations() {
        return engine.evaluations();
    }

    @Override
    public Point best() {
        return engine.archive().best();
    }

    @Override
    public List<Point> result() {
        return List.copyOf(engine.archive().result());
    }

    @Override
    public Optional<Region> region() {
        return engine.region();
    }

    @Override
    public void save(Path file) throws IOException {
        StateFile.save(file, engine);
    }

    private static final class Asked implements Batch {
        private final List<Candidate> all;
        private final List<Candidate> candidates;
        private final double[] @Nullable [] copies;
        private volatile boolean closed;

        Asked(List<Candidate> all) {
            this.all = all;
            this.candidates = Engine.withoutOutcome(all);
            this.copies = new double[candidates.size()][];
        }

        @Override
        public int size() {
            return copies.length;
        }

        @Override
        public double[] variables(int candidate) {
            double[] copy = copies[candidate];
            if (copy == null) {
                copy = candidates.get(candidate).values().clone();
                copies[candidate] = copy;
            }
            return copy;
        }

        @Override
        public void set(int candidate, double objective) {
            open(candidate).set(objective);
        }

        @Override
        public void set(int candidate, double[] objectives, double... constraints) {
            open(candidate).set(objectives, constraints);
        }

        private Candidate open(int candidate) {
            if (closed) {
                throw new IllegalStateException("this batch has been told; give late values to offer()");
            }
            return candidates.get(candidate);
        }
    }
}
