package org.paretosampling.moea.internal.hybrid;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.extension.CheckpointExtension;
import org.moeaframework.algorithm.single.RepeatedSingleObjective;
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
     * What all stages of a hybrid are built for.
     *
     * @param ours gives the stage for an algorithm that is one of our own methods
     */
    public record Setting(Problem problem, SolutionCodec codec, Function<Algorithm, Optional<Stage>> ours) {}

    /** Builds the algorithm once, to refuse it by name before the first evaluation, and adds the keys that it read. */
    Stage resolve(int index, Setting setting, TypedProperties shared, TypedProperties own, Set<String> read) {
        try {
            TypedProperties properties = copyOf(shared);
            properties.addAll(own);
            Vocabulary.checkPopulation(properties, setting.codec().space().dimension());
            TypedProperties probe = copyOf(properties);
            Optional<Algorithm> sample = Rehearsal.build(
                    setting.codec().space(),
                    guest -> new MoeaPartner(setting, guest, null, name.isEmpty())
                            .sample(view -> factory.apply(view, probe)));
            if (sample.isEmpty()) {
                read.addAll(properties.keySet());
                return new Stage.Foreign(name.isEmpty() ? "custom" : name, launcher(setting, properties, true));
            }
            check(sample.get(), probe, own.keySet());
            read.addAll(probe.getAccessedProperties());
            return setting.ours().apply(sample.get()).orElseGet(() -> foreign(setting, sample.get(), properties));
        } catch (RuntimeException e) {
            String label = name.isEmpty() ? "stage " + (index + 1) : Stage.label(index, name);
            throw new IllegalArgumentException(label + ": " + reason(e), e);
        }
    }

    private static void check(Algorithm sample, TypedProperties probe, Set<String> mustBeRead) {
        Checks.require(
                sample.getProblem().newSolution() instanceof LazySolution,
                "the algorithm must be built on the problem that it is given");
        Checks.require(
                sample.getExtensions().get(CheckpointExtension.class) == null,
                "a stage cannot have a CheckpointExtension; add it to the hybrid");
        if (sample instanceof CMAES) {
            probe.contains("populationSize"); // we pass it on as lambda
        }
        for (String key : mustBeRead) {
            if (!probe.getAccessedProperties().contains(key)) {
                Set<String> known =
                        sample instanceof Configurable c ? c.getConfiguration().keySet() : Set.of();
                throw new IllegalArgumentException(Names.unknown("property", key, known));
            }
        }
    }

    private Stage foreign(Setting setting, Algorithm sample, TypedProperties properties) {
        boolean stock = sample.getClass().getName().startsWith("org.moeaframework.");
        boolean rebuilt = sample instanceof CMAES cmaes && isPlain(cmaes);
        // The user's code may hang, and so may the CMA-ES inside an RSO.
        boolean watched = name.isEmpty() || !stock || sample instanceof RepeatedSingleObjective;
        Function<Guest, Partner> launcher = rebuilt
                ? guest -> MoeaPartner.cmaes(setting, guest, chosenFor((CMAES) sample, properties))
                : launcher(setting, properties, watched);
        if (rebuilt || (stock && !name.isEmpty())) {
            Rehearsal.run(setting.codec().space(), launcher);
        } else if (stock) {
            rehearseTwin(setting, sample);
        }
        return new Stage.Foreign(name.isEmpty() ? sample.getName() : name, launcher);
    }

    /** Whether it has nothing of the user's that one rebuilt for the hand-over would lose. */
    private static boolean isPlain(CMAES cmaes) {
        return cmaes.getClass().equals(CMAES.class)
                && cmaes.getInitialSearchPoint() == null
                && cmaes.getFitnessEvaluator() == null
                && !cmaes.getExtensions().iterator().hasNext();
    }

    private Function<Guest, Partner> launcher(Setting setting, TypedProperties properties, boolean watched) {
        return guest -> new MoeaPartner(setting, guest, null, watched)
                .start(view -> factory.apply(view, planned(properties, guest)), !name.isEmpty());
    }

    /** Made-up values must not reach the user's extensions or archives, so a twin with the same properties is tried. */
    private static void rehearseTwin(Setting setting, Algorithm sample) {
        if (sample instanceof Configurable configurable) {
            StageRecipe twin = named(sample.getName());
            TypedProperties properties = configurable.getConfiguration();
            properties.remove("algorithm");
            properties.remove("maxIterations");
            try {
                Objects.requireNonNull(twin.factory().apply(sample.getProblem(), copyOf(properties)));
            } catch (RuntimeException e) {
                return; // it has parts that have no name
            }
            Rehearsal.run(
                    setting.codec().space(),
                    twin.launcher(setting, properties, sample instanceof RepeatedSingleObjective));
        }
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
    static TypedProperties copyOf(TypedProperties properties) {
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
