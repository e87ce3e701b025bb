import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2011;
import org.uma.jmetal.component.catalogue.common.evaluation.Evaluation;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.operator.selection.impl.BinaryTournamentSelection;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.binaryproblem.BinaryProblem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.singleobjective.Sphere;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.impl.JavaRandomGenerator;

/** Users' algorithms for jMetal, good and bad. */
public class Metal {
    /** Tells the test of each evaluation. */
    public static class Counted extends Sphere {
        @Override
        public DoubleSolution evaluate(DoubleSolution solution) {
            System.getProperties().merge("pss.test.calls", "x", (old, one) -> old + "x");
            return super.evaluate(solution);
        }
    }

    public static class Genetic extends NSGAII<DoubleSolution> {
        public Genetic(Problem<DoubleSolution> problem, int maxEvaluations, SolutionListEvaluator<DoubleSolution> evaluator) {
            super(problem, maxEvaluations, 14, 14, 14, new SBXCrossover(0.9, 20), new PolynomialMutation(0.1, 20), new BinaryTournamentSelection<>(), evaluator);
        }
    }

    public static class Swarm extends StandardPSO2011 {
        public Swarm(DoubleProblem problem, SolutionListEvaluator<DoubleSolution> evaluator) { super(problem, 8, 1000, 3, evaluator); }
    }

    /** Makes as many evaluations as it is told, so that their count shows what it got. */
    public abstract static class Base implements Algorithm<DoubleSolution> {
        final DoubleProblem problem;
        long size;

        Base(DoubleProblem problem, long size) { this.problem = problem; this.size = size; }
        void step() { problem.evaluate(problem.createSolution()); }
        @Override public void run() { for (long k = 0; k < size; k++) step(); }
        @Override public DoubleSolution result() { return null; }
        @Override public String name() { return "Mine"; }
        @Override public String description() { return "Mine"; }
    }

    public static class Half extends Base {
        public Half(DoubleProblem problem) { super(problem, 1); }
        public Half(DoubleProblem problem, int budget) { super(problem, budget / 2); }
    }

    public static class BySize extends Base {
        public BySize(DoubleProblem problem, int populationSize) { super(problem, populationSize); }
    }

    public static class BySetter extends Base {
        public BySetter(DoubleProblem problem) { super(problem, 0); }
        public void setMaxEvaluations(int most) { size += most / 4; }
        public void setEvaluations(int soFar) { size = -1000; }
        public void setMore(int more) { size += more; }
    }

    public static class BySeed extends Base {
        public BySeed(DoubleProblem problem, long seed, int maxEvaluations) { super(problem, seed); }
    }

    public static class BySmallSeed extends Base {
        public BySmallSeed(DoubleProblem problem, int randomSeed) { super(problem, randomSeed); }
    }

    public static class ByParts extends Base {
        public ByParts(DoubleProblem problem, Termination termination, Evaluation<DoubleSolution> evaluation) {
            super(problem, ((TerminationByEvaluations) termination).getMaximumNumberOfEvaluations() / 5);
            evaluation.evaluate(List.of(problem.createSolution()));
        }
    }

    public static class Endless extends Base {
        public Endless(DoubleProblem problem) { super(problem, Long.MAX_VALUE); }
    }

    public static class Wraps extends Endless {
        public Wraps(DoubleProblem problem) { super(problem); }
        @Override void step() { try { super.step(); } catch (RuntimeException e) { throw new IllegalStateException("failed"); } }
    }

    public static class Swallows extends Endless {
        public Swallows(DoubleProblem problem) { super(problem); }
        @Override void step() { try { super.step(); } catch (Exception e) { size--; } }
    }

    public static class Outside extends Endless {
        public Outside(DoubleProblem problem) { super(problem); }
        @Override void step() {
            DoubleSolution solution = problem.createSolution();
            solution.variables().set(0, 1e3);
            problem.evaluate(solution);
        }
    }

    public static class Unseeded extends Base {
        public Unseeded(DoubleProblem problem) { super(problem, (long) (100 + Math.random())); }
    }

    /** Replaces jMetal's generator, and leaves other runs the time to draw from it. */
    static void usurp() {
        JMetalRandom.getInstance().setRandomGenerator(new JavaRandomGenerator());
        LockSupport.parkNanos(10_000_000);
    }

    public static class Usurps extends Endless {
        public Usurps(DoubleProblem problem) { super(problem); usurp(); }
    }

    public static class UsurpsLate extends Endless {
        public UsurpsLate(DoubleProblem problem) { super(problem); }
        @Override public void run() { usurp(); super.run(); }
    }

    public static class UsurpingProblem extends Sphere {
        public UsurpingProblem() { usurp(); }
    }

    public static class Dawdles extends Endless {
        public Dawdles(DoubleProblem problem) { super(problem); }
        @Override void step() { LockSupport.parkNanos(200_000); super.step(); }
    }

    /** Evaluates nothing unless two of its runs go on at once. */
    public static class Meets extends Endless {
        static final CountDownLatch BOTH = new CountDownLatch(2);

        public Meets(DoubleProblem problem) { super(problem); }
        @Override public void run() {
            BOTH.countDown();
            try { if (BOTH.await(60, TimeUnit.SECONDS)) super.run(); } catch (InterruptedException e) { throw new IllegalStateException(e); }
        }
    }

    public static class ForBits extends Base {
        public ForBits(BinaryProblem problem) { super(null, 0); }
        public ForBits(Problem<BinarySolution> problem) { super(null, 0); }
    }

    public static class NeedsOperator extends Base {
        public NeedsOperator(DoubleProblem problem, CrossoverOperator<DoubleSolution> crossover) { super(problem, 0); }
    }

    public static class Throws extends Base {
        public Throws(DoubleProblem problem) { super(problem, 0); throw new IllegalStateException("no licence"); }
    }
}

/** It has the name of a built-in algorithm. */
class DE extends Metal.Endless {
    DE(DoubleProblem problem) { super(problem); }
}
