package org.paretosampling.core.internal.engine;

import static org.paretosampling.core.internal.check.Checks.require;

import java.io.IOException;
import java.nio.file.Path;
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
import org.paretosampling.core.internal.point.Candidate;

/** The engine with a fixed budget, guarded against misuse. */
public final class BudgetedOptimizer implements Optimizer {
    private final Engine engine;
    private final long budget;
    private @Nullable Asked asked;

    public BudgetedOptimizer(Engine engine, long budget) {
        this.engine = engine;
        this.budget = budget;
        engine.planUpTo(budget);
    }

    @Override
    public boolean isDone() {
        return evaluations() >= budget;
    }

    @Override
    public Batch ask() {
        if (isDone()) {
            throw new IllegalStateException("the budget of " + budget + " is spent; check isDone() before ask()");
        }
        if (asked == null) {
            engine.planUpTo(budget);
            asked = new Asked(engine.ask(budget - evaluations()));
        }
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
        engine.tell(asked.candidates);
        asked = null;
    }

    @Override
    public void offer(double[] variables, double[] objectives, double... constraints) {
        Candidate candidate = engine.newCandidate();
        candidate.place(engine.encoding().checked(variables));
        candidate.set(objectives, constraints);
        engine.offer(candidate.keep());
    }

    @Override
    public Point minimize(ToDoubleFunction<double[]> function) {
        SearchSpace space = engine.space();
        require(
                space.goals().equals(List.of(Goal.MINIMIZE)) && space.constraints() == 0,
                "minimize() is for one minimised objective with no constraints; use ask() and tell()");
        asked = null;
        double[] argument = new double[space.dimension()];
        Evaluator evaluator = candidates -> {
            for (Candidate candidate : candidates) {
                Evaluator.stopIfInterrupted();
                System.arraycopy(candidate.values(), 0, argument, 0, argument.length);
                candidate.set(function.applyAsDouble(argument));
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
        private final List<Candidate> candidates;

        Asked(List<Candidate> candidates) {
            this.candidates = candidates;
        }

        @Override
        public int size() {
            return candidates.size();
        }

        @Override
        public double[] variables(int candidate) {
            return candidates.get(candidate).values();
        }

        @Override
        public void set(int candidate, double objective) {
            candidates.get(candidate).set(objective);
        }

        @Override
        public void set(int candidate, double[] objectives, double... constraints) {
            candidates.get(candidate).set(objectives, constraints);
        }
    }
}
