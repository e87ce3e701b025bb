package org.paretosampling.cli.optimize;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.contender.Typed;
import org.paretosampling.cli.program.Program;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.cli.study.MoeaSubject;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.moea.AbstractSearchAlgorithm;
import org.paretosampling.moea.HybridBuilder;
import org.paretosampling.moea.internal.property.Vocabulary;
import org.paretosampling.moea.internal.run.RunPlanner;
import org.paretosampling.moea.internal.solution.SolutionCodec;

/** Builds the search for an algorithm's name. One of the framework's runs as a hybrid of one stage, which gives it our exact budget, seeds and start points. */
final class Searches {
    private Searches() {}

    /** The algorithm as it was typed, with its properties checked. */
    static Contender contender(String typed, Map<String, String> properties, Program program, int budget) {
        List<String> labels = Typed.labels(List.of(typed));
        require(labels.size() == 1, "--algorithm takes one name; 'pss compare' takes several");
        return Typed.contenders(
                        labels,
                        properties,
                        each -> MoeaSubject.check(each, new ProgramProblem(program, each.name()), budget))
                .get(0);
    }

    static LongFunction<Search> of(
            ProgramRows rows, Imports imports, Contender contender, int workers, boolean asynchronous, int budget) {
        ProgramProblem problem = rows.problem();
        Contender filled = withPopulations(contender, new SolutionCodec(problem).space(), workers, asynchronous);
        TypedProperties properties = MoeaSubject.propertiesOf(filled, problem, budget);
        if (rows.file().noisy()) {
            Settings.requireNoisyFits(
                    Method.named(filled.name()).map(Method::toString).orElse(filled.name()), true);
            properties.setBoolean("noisy", true);
        }
        Algorithm algorithm = MoeaSubject.create(filled.name(), properties, problem);

        if (!RunPlanner.plans(algorithm)) {
            properties.remove("maxEvaluations");
            algorithm = new HybridBuilder(problem)
                    .addStage(filled.name(), properties)
                    .build();
        }
        problem.rules().addTo((AbstractSearchAlgorithm) algorithm);
        LongFunction<Search> searches = RunPlanner.searchesOf(algorithm);
        double[] start = rows.file().startDesign();
        return seed -> {
            Search search = searches.apply(seed);
            if (rows.file().hasDigits()) {
                search.memory().roundBy(problem::design);
            }
            imports.offerTo(search);
            if (start.length > 0 && !imports.has(start)) {
                search.warmStart(problem.places(start));
            }
            return search;
        };
    }

    /** Gives each of our methods a population that keeps the workers busy, unless the user has set one. */
    private static Contender withPopulations(
            Contender contender, SearchSpace space, int workers, boolean asynchronous) {
        Map<String, String> populations = new HashMap<>();
        List<String> stages = Vocabulary.stagesOf(contender.name());
        for (int k = 0;
                k < stages.size() && workers > 1 && !contender.properties().containsKey("populationSize");
                k++) {
            String key = (stages.size() > 1 ? "stage" + (k + 1) + "." : "") + "populationSize";
            Method.named(stages.get(k))
                    .filter(method -> !(asynchronous && method.isSteady()))
                    .ifPresent(method -> populations.put(key, String.valueOf(method.populationFor(workers, space))));
        }
        return contender.withDefaults(populations);
    }
}
