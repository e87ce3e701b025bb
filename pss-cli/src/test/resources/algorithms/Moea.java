import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.moeaframework.algorithm.AbstractAlgorithm;
import org.moeaframework.algorithm.NSGAII;
import org.moeaframework.algorithm.pso.OMOPSO;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.configuration.Property;
import org.moeaframework.core.initialization.RandomInitialization;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.parallel.DistributedProblem;
import org.moeaframework.problem.Problem;
import org.moeaframework.problem.single.Sphere;

/** Users' algorithms for MOEA Framework, good and bad. */
public class Moea {
    /** Tells the test of each evaluation. */
    public static class Counted extends Sphere {
        @Override
        public void evaluate(Solution solution) {
            System.getProperties().merge("pss.test.calls", "x", (old, one) -> old + "x");
            super.evaluate(solution);
        }
    }

    public static class Genetic extends NSGAII {
        public Genetic(Problem problem) { super(problem); }
    }

    public static class Distributed extends NSGAII {
        public Distributed(Problem problem) {
            super(new DistributedProblem(problem, ForkJoinPool.commonPool()));
            setInitialPopulationSize(14);
        }
    }

    public static class Swarm extends OMOPSO {
        public Swarm(Problem problem) { super(problem); }
    }

    public abstract static class Base extends AbstractAlgorithm {
        int size = 7;

        Base(Problem problem) { super(problem); }
        Solution draw() { return new RandomInitialization(problem).initialize(1)[0]; }
        @Override protected void iterate() { for (int k = 0; k < size; k++) evaluate(draw()); }
        @Override public NondominatedPopulation getResult() { return new NondominatedPopulation(); }
        @Override public String getName() { return "Mine"; }
    }

    /** Makes one generation, so that the count of evaluations shows the size that it got. */
    public static class Once extends Base {
        public Once(Problem problem) { super(problem); }
        public Once(Problem problem, double factor, int size) { super(problem); this.size = (int) (factor * size); }
        @Override protected void iterate() { super.iterate(); terminate(); }
    }

    public static class BySetter extends Once {
        public BySetter(Problem problem) { super(problem); }
        public void setSize(int size) { this.size = size; }
        public int getSize() { return size; }
    }

    public static class ByProperties extends Once {
        public ByProperties(TypedProperties properties, Problem problem) {
            super(problem, 1, properties.getInt("size", properties.getInt("maxEvaluations") / 2));
        }
    }

    public static class BySeed extends Once {
        public BySeed(Problem problem, long seed) { super(problem, 1, (int) seed); }
    }

    public static class ByProperty extends Once implements Configurable {
        public ByProperty(Problem problem) { super(problem); }
        @Property public void setSeed(int seed) { size = seed; }
        public int getSeed() { return size; }
    }

    public static class Overshoots extends Base {
        public Overshoots(Problem problem) { super(problem); }
    }

    public static class Uncounted extends Base {
        public Uncounted(Problem problem) { super(problem); }
        @Override protected void iterate() { problem.evaluate(draw()); }
    }

    public static class Swallows extends Base {
        public Swallows(Problem problem) { super(problem); }
        @Override protected void iterate() { try { super.iterate(); } catch (Exception e) { size = 3; } }
    }

    public static class Parallel extends Base {
        public Parallel(Problem problem) { super(problem); }
        @Override protected void iterate() { IntStream.range(0, 37).mapToObj(k -> draw()).toList().parallelStream().forEach(problem::evaluate); }
    }

    public static class Eager extends Base {
        public Eager(Problem problem) { super(problem); evaluate(draw()); }
    }

    public static class Idles extends Base {
        public Idles(Problem problem) { super(problem); }
        @Override protected void iterate() { super.iterate(); size = 0; }
    }

    public static class ByRandom extends Base {
        private final Random random;

        public ByRandom(Problem problem, Random random) { super(problem); this.random = random; }
        @Override Solution draw() {
            Solution solution = problem.newSolution();
            RealVariable.setReal(solution.getVariable(0), random.nextDouble());
            RealVariable.setReal(solution.getVariable(1), random.nextDouble());
            return solution;
        }
    }

    public static class OwnSeed extends Base {
        public OwnSeed(Problem problem) { super(problem); PRNG.setSeed(42); }
    }

    public static class NoProblem extends Base {
        public NoProblem() { super(new Sphere()); }
    }

    public static class NeedsSize extends Base {
        public NeedsSize(Problem problem, int populationSize) { super(problem); }
    }

    public static class NeedsSphere extends Base {
        public NeedsSphere(Sphere problem) { super(problem); }
    }
}
