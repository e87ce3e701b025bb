package org.paretosampling.moea.internal.hybrid;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.core.Settings;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.problem.Problem;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.hybrid.Guest;
import org.paretosampling.core.internal.hybrid.Partner;
import org.paretosampling.core.internal.hybrid.Rehearsal;
import org.paretosampling.core.internal.hybrid.Stage;
import org.paretosampling.moea.internal.property.Vocabulary;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** How to build a stage's algorithm. The name is empty if the algorithm is to give it. */
public record StageRecipe(String name, BiFunction<Problem, TypedProperties, Algorithm> factory) {

    public static StageRecipe named(String name) {
        return new StageRecipe(name, (problem, properties) -> {
            try {
                return AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
            } catch (ProviderNotFoundException e) {

                throw new IllegalArgumentException(Names.unknown("algorithm", name, Vocabulary.algorithms()), e);
            }
        });
    }

    public static StageRecipe of(Function<Problem, ? extends Algorithm> constructor) {
        return new StageRecipe("", (problem, properties) -> {
            Algorithm algorithm = constructor.apply(problem);
            if (algorithm instanceof Configurable configurable) {
                configurable.applyConfiguration(properties);
            }
            return algorithm;
        });
    }

    /**
     * Builds the algorithm once, to refuse it by name before the first evaluation if it does not fit.
     *
     * @param ours gives the stage for an algorithm that is one of our own methods
     */
    public Stage resolve(
            int index,
            Problem problem,
            SolutionCodec codec,
            TypedProperties shared,
            TypedProperties own,
            Function<Algorithm, Optional<Stage>> ours) {
        try {
            TypedProperties properties = copyOf(shared);
            properties.addAll(own);
            return resolve(problem, codec, properties, own.keySet(), ours);
        } catch (RuntimeException e) {
            String label = name.isEmpty() ? "stage " + (index + 1) : Stage.label(index, name);
            throw new IllegalArgumentException(label + ": " + reason(e), e);
        }
    }

    private Stage resolve(
            Problem problem,
            SolutionCodec codec,
            TypedProperties properties,
            Set<String> mustBeRead,
            Function<Algorithm, Optional<Stage>> ours) {
        Vocabulary.checkPopulation(properties, codec.space().dimension());
        Problem view = new PartnerProblem(problem, codec, Rehearsal.guest(codec.space()));
        TypedProperties probe = copyOf(properties);
        Algorithm sample = factory.apply(view, probe);
        Checks.require(
                sample.getProblem().newSolution() instanceof LazySolution,
                "the algorithm must be built on the problem that it is given");
        for (String key : mustBeRead) {
            if (!probe.getAccessedProperties().contains(key)
                    && !(sample instanceof CMAES && key.equalsIgnoreCase("populationSize"))) {
                Set<String> known =
                        sample instanceof Configurable c ? c.getConfiguration().keySet() : Set.of();
                throw new IllegalArgumentException(Names.unknown("property", key, known));
            }
        }
        Optional<Stage> own = ours.apply(sample);
        if (own.isPresent()) {
            return own.get();
        }
        Function<Guest, Partner> launcher =
                sample instanceof CMAES cmaes && sample.getClass().equals(CMAES.class)
                        ? guest -> MoeaPartner.cmaes(problem, codec, guest, chosenFor(cmaes, properties))
                        : guest -> MoeaPartner.start(
                                problem, codec, guest, stage -> factory.apply(stage, planned(properties, guest)));
        if (sample.getClass().getName().startsWith("org.moeaframework.")) {
            Rehearsal.run(codec.space(), launcher);
        }
        return new Stage.Foreign(name.isEmpty() ? sample.getName() : name, launcher);
    }

    /** OMOPSO and RVEA plan by maxEvaluations. They get room for the free seeds and a last part of a generation. */
    private static TypedProperties planned(TypedProperties properties, Guest guest) {
        TypedProperties planned = copyOf(properties);
        int size = planned.getTruncatedInt(
                "populationSize", planned.getTruncatedInt("swarmSize", Settings.DEFAULT_POPULATION_SIZE));
        planned.setInt("maxEvaluations", guest.handOver().budget() + 2 * size);
        return planned;
    }

    /** The CMA-ES settings that the user chose, without the defaults that the hand-over improves on. */
    private static TypedProperties chosenFor(CMAES cmaes, TypedProperties properties) {
        TypedProperties chosen = cmaes.getConfiguration();
        if (cmaes.getLambda() == Settings.DEFAULT_POPULATION_SIZE && !properties.contains("lambda")) {
            chosen.remove("lambda");
            if (properties.contains("populationSize")) {
                chosen.setInt("lambda", properties.getTruncatedInt("populationSize"));
            }
        }
        if (cmaes.getSigma() < 0) {
            chosen.remove("sigma");
        }
        if (cmaes.getDiagonalIterations() < 0) {
            chosen.remove("diagonalIterations");
        }
        return chosen;
    }

    /** Providers write into the properties that they are given, so each gets a copy. */
    private static TypedProperties copyOf(TypedProperties properties) {
        TypedProperties copy = new TypedProperties();
        copy.addAll(properties);
        return copy;
    }

    /** The framework's providers bury the reason under causes whose message is only a name. */
    private static String reason(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return thrown instanceof IllegalArgumentException || cause == null
                ? String.valueOf(thrown.getMessage())
                : reason(cause);
    }
}
