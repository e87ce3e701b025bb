package org.paretosampling.jmetal.internal.solution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.Goal;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Attachment;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Precision;
import org.paretosampling.core.internal.point.Verdict;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.integerproblem.IntegerProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Translates between a problem's solutions and the engine's arrays. */
public final class SolutionCodec<S extends Solution<?>> {
    /** Never evaluated, so that its copies carry no stale attributes. Copying also draws no global random numbers. */
    private final S template;

    private final Layout layout;
    private final SearchSpace space;
    private @Nullable Encoding encoding;
    private boolean warnedOfNaN;

    public SolutionCodec(Problem<S> problem) {
        checkBeforeCreating(problem);
        template = problem.createSolution();
        List<Variable> variables = new ArrayList<>();
        layout = Layout.of(template, variables);
        space = SearchSpace.of(variables)
                .withGoals(Collections.nCopies(template.objectives().length, Goal.MINIMIZE)
                        .toArray(Goal[]::new))
                .withConstraints(template.constraints().length);
    }

    /** Names what would otherwise make {@code createSolution()} fail obscurely or take long. */
    private static void checkBeforeCreating(Problem<?> problem) {
        if (problem instanceof DoubleProblem reals) {
            Checks.dimension(reals.numberOfVariables());
        } else if (problem instanceof IntegerProblem integers && integers.variableBounds() != null) {
            List<Bounds<Integer>> bounds = integers.variableBounds();
            for (int i = 0; i < bounds.size(); i++) {
                long span = (long) bounds.get(i).getUpperBound() - bounds.get(i).getLowerBound();
                Checks.range("variable " + i + ": the span of jMetal's integer bounds", span, 0, Integer.MAX_VALUE - 1);
            }
        }
    }

    public SearchSpace space() {
        return space;
    }

    @SuppressWarnings("unchecked") // a copy has its original's class
    public static <S extends Solution<?>> S copy(S solution) {
        return (S) solution.copy();
    }

    /** A copy with the outcome and the attributes, which some solutions' own copy leaves out. */
    public static <S extends Solution<?>> S copyEvaluated(S solution) {
        S copy = copy(solution);
        setOutcome(copy, solution.objectives(), solution.constraints());
        copy.attributes().putAll(solution.attributes());
        return copy.getClass() == solution.getClass() ? copy : solution;
    }

    /** An unevaluated solution. */
    public S create(double[] values) {
        S solution = copy(template);
        write(values, solution);
        return solution;
    }

    /** A uniform draw by JMetalRandom. Some of jMetal's own solutions ignore its seed. */
    public S random() {
        if (encoding == null) {
            encoding = new Encoding(space);
        }
        double[] keys = new double[encoding.keyCount()];
        Arrays.setAll(keys, j -> JMetalRandom.getInstance().nextDouble());
        return create(encoding.decode(keys));
    }

    /** The framework's word on a new solution with these values. */
    public Verdict judge(double[] objectives, double[] constraints) {
        S plain = copy(template);
        setOutcome(plain, objectives, constraints);
        return Verdicts.of(plain);
    }

    public void write(double[] values, S solution) {
        layout.write(values, solution);
    }

    public double[] values(S solution) {
        Checks.require(
                solution.variables().size() == template.variables().size(),
                "a solution of this problem has %d variables, but the given one has %d",
                template.variables().size(),
                solution.variables().size());
        double[] values = new double[space.dimension()];
        layout.read(solution, values);
        return values;
    }

    /** Gives the candidate the outcome of an evaluated solution. */
    public void readOutcome(S solution, Candidate candidate) {
        candidate.set(Verdicts.of(solution));
        candidate.attach(new Attached<>(this, solution));
        for (int i = 0; i < solution.constraints().length && candidate.isFeasible() && !warnedOfNaN; i++) {
            if (Double.isNaN(solution.constraints()[i])) {
                warnedOfNaN = true;
                Warnings.warn(
                        "constraint " + i
                                + " is NaN at some point, which jMetal counts as met; give it a value below 0 where it cannot be computed");
            }
        }
    }

    /** The point of an evaluated solution from elsewhere, unless it ranks last. */
    public @Nullable Evaluated point(S solution, Candidate blank) {
        blank.set(Verdicts.of(solution));
        blank.attach(new Attached<>(this, solution));
        return blank.isNaN() ? null : blank.keep();
    }

    /** A new copy of the solution that was evaluated, or one rebuilt from a checkpoint. */
    public S solution(Evaluated point) {
        S solution = ofACall(point.precision().map(Precision::example).orElse(point));
        if (point.precision().isPresent()) {
            Verdicts.write(point, solution);
            solution.attributes().put(Precision.STANDARD_ERRORS, point.standardErrors());
            solution.attributes().put(Precision.CALLS, point.calls());
        }
        return solution;
    }

    @SuppressWarnings("unchecked") // only readOutcome attaches solutions
    private S ofACall(Evaluated point) {
        if (point.attachment() instanceof Attached<?> attached) {
            return copyEvaluated((S) attached.solution());
        }
        S solution = create(point.values());
        Verdicts.write(point, solution);
        return solution;
    }

    private record Attached<S extends Solution<?>>(SolutionCodec<S> codec, S solution) implements Attachment {
        @Override
        public double[] values(double[] asked) {
            return codec.values(solution);
        }

        @Override
        public Attachment snapshot() {
            return new Attached<>(codec, copyEvaluated(solution));
        }

        @Override
        public byte[] note() {
            return Verdicts.note(solution);
        }
    }

    public static void setOutcome(Solution<?> solution, double[] objectives, double[] constraints) {
        Arrays.setAll(solution.objectives(), i -> objectives[i]);
        Arrays.setAll(solution.constraints(), i -> constraints[i]);
    }
}
