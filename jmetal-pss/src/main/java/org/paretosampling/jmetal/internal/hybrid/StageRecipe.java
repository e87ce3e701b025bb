package org.paretosampling.jmetal.internal.hybrid;

import java.io.Serializable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.hybrid.Rehearsal;
import org.paretosampling.core.internal.hybrid.Stage;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.jmetal.StageContext;
import org.paretosampling.jmetal.StageFactory;
import org.paretosampling.jmetal.internal.peer.DirectContext;
import org.paretosampling.jmetal.internal.peer.Peer;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.solution.Solution;

/** Makes a stage for each run. The factory methods refuse one that does not fit the problem. */
public interface StageRecipe<S extends Solution<?>> extends Serializable {
    Stage stage(String problemName, SolutionCodec<S> codec);

    static <S extends Solution<?>> StageRecipe<S> own(Settings settings) {
        return (problemName, codec) -> new Stage.Own(settings);
    }

    static <S extends Solution<?>> StageRecipe<S> named(String name, @Nullable Integer size, SolutionCodec<S> checked) {
        Object choice = Peer.methodOrPeer(name);
        if (choice instanceof Method method) {
            Settings defaults = method.defaults(checked.space());
            return own((size == null ? defaults : defaults.withPopulationSize(size))
                    .checkedFor(checked.space().dimension()));
        }
        Peer peer = (Peer) choice;
        int populationSize = size == null ? peer.defaultSize() : size;
        peer.check(checked.space().dimension(), checked.space().goals().size(), populationSize);
        StageRecipe<S> recipe = (problemName, codec) -> new Stage.Foreign(
                peer.toString(),
                guest -> peer == Peer.CMAES
                        ? new CmaesPartner(guest, size == null ? 0 : size)
                        : new JMetalPartner<>(
                                problemName,
                                codec,
                                guest,
                                context -> peer.create(endless(context), populationSize),
                                true,
                                true));
        return rehearsed(recipe, checked);
    }

    /** None of the named algorithms plans by its budget, and free answers would make it end before its share does. */
    private static <S extends Solution<?>> StageContext<S> endless(StageContext<S> context) {
        return new DirectContext<>(context.problem(), Integer.MAX_VALUE - Checks.MAX_POPULATION, context.evaluator());
    }

    static <S extends Solution<?>> StageRecipe<S> custom(
            String name, StageFactory<S> factory, SolutionCodec<S> checked) {
        int objectives = checked.space().goals().size();
        StageRecipe<S> recipe = (problemName, codec) -> new Stage.Foreign(
                name, guest -> new JMetalPartner<>(problemName, codec, guest, factory, objectives == 1, false));
        try {
            Rehearsal.build(
                            checked.space(),
                            guest -> new JMetalPartner<>("the problem", checked, guest, factory, false, false).sample())
                    .ifPresent(sample -> check(sample, objectives));
        } catch (IllegalArgumentException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new IllegalArgumentException("it cannot be built for this problem: " + e, e);
        }
        return recipe;
    }

    private static void check(Algorithm<?> sample, int objectives) {
        Checks.require(
                objectives == 1 || !sample.getClass().getPackageName().contains(".singleobjective"),
                "it takes one objective, not %d",
                objectives);
        Checks.require(
                !(sample instanceof AbstractEvolutionaryAlgorithm<?, ?> classic)
                        || classic.getProblem() == null
                        || classic.getProblem() instanceof ProblemView,
                "the algorithm must be built on the context's problem");
    }

    private static <S extends Solution<?>> StageRecipe<S> rehearsed(StageRecipe<S> recipe, SolutionCodec<S> codec) {
        Rehearsal.run(codec.space(), ((Stage.Foreign) recipe.stage("the problem", codec)).launcher());
        return recipe;
    }
}
