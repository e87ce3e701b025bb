package org.paretosampling.jmetal.internal.peer;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.jmetal.StageContext;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAII;
import org.uma.jmetal.algorithm.multiobjective.smpso.SMPSOBuilder;
import org.uma.jmetal.algorithm.singleobjective.differentialevolution.DifferentialEvolutionBuilder;
import org.uma.jmetal.algorithm.singleobjective.evolutionstrategy.CovarianceMatrixAdaptationEvolutionStrategy;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2007;
import org.uma.jmetal.algorithm.singleobjective.particleswarmoptimization.StandardPSO2011;
import org.uma.jmetal.component.algorithm.multiobjective.NSGAIIBuilder;
import org.uma.jmetal.component.algorithm.singleobjective.GeneticAlgorithmBuilder;
import org.uma.jmetal.component.catalogue.common.termination.Termination;
import org.uma.jmetal.component.catalogue.common.termination.impl.TerminationByEvaluations;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.archive.impl.CrowdingDistanceArchive;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** jMetal's algorithms by name, with their customary settings. Each draws its random numbers from JMetalRandom. */
public enum Peer {
    DE("DE", 100, 4),
    GA("GA", 100, 2),
    CMAES("CMA-ES", 10, 4),
    PSO2007("StandardPSO2007", 40, 4),
    PSO2011("StandardPSO2011", 40, 4),
    SMPSO("SMPSO", 100, 2),
    NSGAII("NSGA-II", 100, 2),
    MOEAD("MOEA/D", 100, 5);

    private static final int INFORMANTS = 3;

    private final String label;
    private final int defaultSize;
    private final int leastSize;

    Peer(String label, int defaultSize, int leastSize) {
        this.label = label;
        this.defaultSize = defaultSize;
        this.leastSize = leastSize;
    }

    /** All that has a name in jMetal: each a {@link Method} of ours or a peer. */
    public static List<Object> withOurMethods() {
        return Stream.<Object>concat(Stream.of(Method.values()), Stream.of(values()))
                .toList();
    }

    /** The {@link Method} or peer of this name. "PSO" is the 2007 standard. */
    public static Object methodOrPeer(String name) {
        return Names.pick("algorithm", name.equalsIgnoreCase("PSO") ? PSO2007.label : name, withOurMethods());
    }

    /** The settings that {@link #create} fixes, as a study reports them. */
    public Map<String, String> fixedSettings() {
        String mutation = "polynomial, rate 1/n, index 20";
        return switch (this) {
            case DE -> Map.of("variant", "rand/1/bin", "CR", "0.5", "F", "0.5");
            case GA, NSGAII ->
                Map.of(
                        "selection", "binary tournament",
                        "crossover",
                                "rate 0.9: SBX with index 20 on numbers, single point on bits, PMX on permutations",
                        "mutation", mutation + " on numbers; flips at 1/n on bits; a swap at 0.2 on permutations");
            case CMAES -> Map.of("sigma", "0.3", "start", "a random point");
            case PSO2007, PSO2011 -> Map.of("informants", String.valueOf(INFORMANTS));
            case SMPSO ->
                Map.of(
                        "c1, c2",
                        "1.5 to 2.5",
                        "inertia",
                        "0.1",
                        "mutation",
                        mutation,
                        "leaders",
                        "as many as the swarm");
            case MOEAD ->
                Map.of(
                        "aggregation",
                        "Tchebycheff",
                        "CR",
                        "1",
                        "F",
                        "0.5",
                        "mutation",
                        mutation,
                        "neighbours",
                        "20, chosen at 0.9",
                        "replacements",
                        "2");
        };
    }

    public int defaultSize() {
        return defaultSize;
    }

    public void check(int variables, int objectives, int populationSize) {
        Checks.range("populationSize", populationSize, leastSize, Checks.MAX_POPULATION);
        Checks.population("populationSize", populationSize, variables);
        boolean takesSeveral = this == SMPSO || this == NSGAII || this == MOEAD;
        require(
                takesSeveral || objectives == 1,
                "it takes one objective, not %d; use NSGA-II, SMPSO or MOEA/D",
                objectives);
        require(this != MOEAD || objectives > 1, "it needs several objectives; use DE, GA or CMA-ES");
    }

    public <S extends Solution<?>> Algorithm<?> create(StageContext<S> context, int size) {
        check(context.problem().numberOfVariables(), context.problem().numberOfObjectives(), size);
        int budget = context.maxEvaluations();
        int iterations = Math.max(2, (int) Math.ceil((double) budget / size));
        Termination spent = new TerminationByEvaluations(budget);
        return switch (this) {
            case DE ->
                new DifferentialEvolutionBuilder(context.doubleProblem())
                        .setPopulationSize(size)
                        .setMaxEvaluations(budget)
                        .setSolutionListEvaluator(realEvaluator(context))
                        .build();
            case GA -> {
                Operators<S> operators = Operators.of(context.problem().createSolution());
                yield new GeneticAlgorithmBuilder<>(
                                label, context.problem(), size, size, operators.crossover(), operators.mutation())
                        .setEvaluation(context.evaluation())
                        .setTermination(spent)
                        .build();
            }
            case NSGAII -> {
                Operators<S> operators = Operators.of(context.problem().createSolution());
                yield new NSGAIIBuilder<>(context.problem(), size, size, operators.crossover(), operators.mutation())
                        .setEvaluation(context.evaluation())
                        .setTermination(spent)
                        .build();
            }
            case CMAES ->
                Repairs.seeded(new CovarianceMatrixAdaptationEvolutionStrategy.Builder(context.doubleProblem())
                        .setLambda(size)
                        .setMaxEvaluations(budget)
                        .setTypicalX(randomPoint(context.doubleProblem()))
                        .build());
            case PSO2007 ->
                new StandardPSO2007(context.doubleProblem(), size, iterations, INFORMANTS, realEvaluator(context));
            case PSO2011 ->
                Repairs.seeded(ThreadRandom.preservingAtOnce(() -> new StandardPSO2011(
                        context.doubleProblem(), size, iterations, INFORMANTS, realEvaluator(context))));
            case SMPSO ->
                new SMPSOBuilder(context.doubleProblem(), new CrowdingDistanceArchive<>(size))
                        .setSwarmSize(size)
                        .setMaxIterations(iterations)
                        .setSolutionListEvaluator(realEvaluator(context))
                        .build();
            case MOEAD -> new MoeadWithWeights(context.doubleProblem(), size, budget);
        };
    }

    @SuppressWarnings("unchecked") // used beside doubleProblem(), which refuses any other solutions
    private static SolutionListEvaluator<DoubleSolution> realEvaluator(StageContext<?> context) {
        return (SolutionListEvaluator<DoubleSolution>) context.evaluator();
    }

    /** Without a start point, CMA-ES takes one in the unit cube from the clock, whatever the bounds. */
    private static double[] randomPoint(DoubleProblem problem) {
        return problem.createSolution().variables().stream().mapToDouble(x -> x).toArray();
    }

    @Override
    public String toString() {
        return label;
    }
}
