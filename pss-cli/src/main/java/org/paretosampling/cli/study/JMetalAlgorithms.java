package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.moeaframework.core.TypedProperties;
import org.paretosampling.cli.classes.AlgorithmClass;
import org.paretosampling.cli.classes.Kind;
import org.paretosampling.cli.classes.Setters;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.core.Scheme;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.hybrid.Shares;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.AbstractSamplerBuilder;
import org.paretosampling.jmetal.AbstractSearchBuilder;
import org.paretosampling.jmetal.HybridBuilder;
import org.paretosampling.jmetal.PSSBuilder;
import org.paretosampling.jmetal.PSSLbestBuilder;
import org.paretosampling.jmetal.StageContext;
import org.paretosampling.jmetal.internal.peer.DirectContext;
import org.paretosampling.jmetal.internal.peer.Peer;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

/** Builds jMetal algorithms from a name and properties, which jMetal has no way to do. */
final class JMetalAlgorithms {
    private final TypedProperties properties = new TypedProperties();
    private final List<String> asked = new ArrayList<>();
    private final Contender contender;
    private final String name;

    /** The settings that the user's classes have reported since they were built. */
    private final Map<String, String> reported = new HashMap<>();

    JMetalAlgorithms(Contender contender) {
        this.contender = contender;
        contender.properties().forEach(properties::setString);
        name = contender.name();
    }

    static List<String> names() {
        return Peer.withOurMethods().stream().map(Object::toString).toList();
    }

    /** Whether the name is that of one of jMetal's own algorithms. */
    static boolean isPeer(String name) {
        return isNamed(name) && Peer.methodOrPeer(name) instanceof Peer;
    }

    /** Whether the name is that of one of our algorithms or of jMetal's. */
    static boolean isNamed(String name) {
        return name.equalsIgnoreCase("PSO") || names().stream().anyMatch(known -> Names.same(known, name));
    }

    /** A {@link Method} of ours, a {@link Peer}, or else a user's {@link AlgorithmClass}. */
    private static Object choose(String name) {
        if (isNamed(name)) {
            return Peer.methodOrPeer(name);
        }
        return AlgorithmClass.find(name, Kind.JMETAL)
                .orElseThrow(() -> new IllegalArgumentException(
                        Names.unknown("algorithm", name, names()) + AlgorithmClass.ADVICE));
    }

    /** The defaults, overruled by those of the given properties that {@link #build} looked for. */
    SortedMap<String, String> settings(SearchSpace space) {
        Set<String> known = Set.copyOf(asked);
        SortedMap<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> stages =
                Stream.of(contender.name().split("\\+")).map(String::strip).toList();
        for (int k = 0; k < stages.size(); k++) {
            String prefix = stages.size() > 1 ? "stage" + (k + 1) + "." : "";
            Map<String, String> given = contender.stage(stages.get(k), prefix).properties();
            defaults(choose(stages.get(k)), space, stages.size() > 1)
                    .forEach((key, value) -> settings.put(
                            prefix + key,
                            known.contains(key) || known.contains(prefix + key)
                                    ? given.getOrDefault(key, value)
                                    : value));
        }
        if (stages.size() > 1) {
            Scheme scheme = Scheme.named(contender.properties().getOrDefault("scheme", Scheme.SEQUENTIAL.toString()));
            settings.put("scheme", scheme.toString());
            settings.put("split", StringUtils.join(Shares.split(new double[0], scheme, stages), ','));
        }
        if (stages.size() > 1 || choose(name) instanceof Method) {
            settings.putAll(
                    Map.of("archiveSize", String.valueOf(Settings.DEFAULT_ARCHIVE_SIZE), "tolerateFailures", "false"));
        }
        contender.properties().entrySet().stream()
                .filter(given -> known.stream().anyMatch(given.getKey()::equalsIgnoreCase))
                .forEach(given -> settings.put(given.getKey(), given.getValue()));
        settings.putAll(reported);
        return settings;
    }

    private static Map<String, String> defaults(Object choice, SearchSpace space, boolean isStage) {
        Map<String, String> defaults = new HashMap<>();
        if (choice instanceof AlgorithmClass) {
            return defaults;
        } else if (choice instanceof Peer peer) {
            boolean handedOver = isStage && peer == Peer.CMAES;
            peer.fixedSettings().forEach((key, value) -> defaults.put(key, handedOver ? "from the hand-over" : value));
            defaults.put("populationSize", handedOver ? "from the hand-over" : String.valueOf(peer.defaultSize()));
            return defaults;
        }
        Settings own = ((Method) choice).defaults(space);
        defaults.put("populationSize", String.valueOf(own.populationSize()));
        defaults.put("sampling", own.sampling().toString());
        if (isSampler(choice)) {
            defaults.put("acceptanceProbability", String.valueOf(own.acceptanceProbability()));
        }
        if (choice == Method.APSS) {
            defaults.put("models", "true");
        }
        return defaults;
    }

    /** The properties that {@link #build} looked for. */
    List<String> asked() {
        return asked;
    }

    <S extends Solution<?>> Algorithm<?> build(Problem<S> problem, int budget) {
        Object choice = name.contains("+") ? name : choose(name);
        StageContext<S> context = new DirectContext<>(problem, budget, new SequentialSolutionListEvaluator<>());
        if (choice instanceof AlgorithmClass<?> own) {
            return own(own, context, "");
        } else if (choice instanceof Peer peer) {
            int size = has("populationSize") ? properties.getInt("populationSize") : peer.defaultSize();
            return peer.create(context, size);
        }
        AbstractSearchBuilder<S, ?> builder = isSampler(choice) ? sampler(problem, choice, "") : hybrid(problem);
        if (has("archiveSize")) {
            builder.setArchiveSize(properties.getInt("archiveSize"));
        }
        if (has("tolerateFailures")) {
            builder.setTolerateFailures(properties.getBoolean("tolerateFailures"));
        }
        builder.setLogScale(indexes("logScale")).setUnordered(indexes("unordered"));
        return builder.setMaxEvaluations(budget).build();
    }

    /** The other methods take only a population here, and run as a hybrid of one stage. */
    private static boolean isSampler(Object choice) {
        return choice == Method.PSS || choice == Method.PSS_LBEST || choice == Method.APSS;
    }

    private <S extends Solution<?>> HybridBuilder<S> hybrid(Problem<S> problem) {
        HybridBuilder<S> builder = new HybridBuilder<>(problem);
        String[] stages = name.split("\\+", -1);
        for (int i = 0; i < stages.length; i++) {
            Object choice = choose(stages[i].strip());
            String prefix = "stage" + (i + 1) + ".";
            if (choice instanceof AlgorithmClass<?> own) {
                builder.addStage(stages[i].strip(), context -> own(own, context, prefix));
            } else if (isSampler(choice)) {
                builder.addStage(sampler(problem, choice, prefix));
            } else if (has(key(prefix, "populationSize"))) {
                builder.addStage(choice.toString(), properties.getInt(key(prefix, "populationSize")));
            } else {
                builder.addStage(choice.toString());
            }
        }
        if (has("scheme")) {
            builder.setScheme(Scheme.named(properties.getString("scheme")));
        }
        return has("split") ? builder.setSplit(properties.getDoubleArray("split")) : builder;
    }

    private <S extends Solution<?>> AbstractSamplerBuilder<S, ?> sampler(
            Problem<S> problem, Object method, String prefix) {
        AbstractSamplerBuilder<S, ?> builder = switch ((Method) method) {
            case PSS -> new PSSBuilder<>(problem);
            case PSS_LBEST -> new PSSLbestBuilder<>(problem);
            default -> new APSSBuilder<>(problem);
        };
        String size = key(prefix, "populationSize");
        String alpha = key(prefix, "acceptanceProbability");
        String sampling = key(prefix, "sampling");
        if (has(size)) {
            builder.setPopulationSize(properties.getInt(size));
        }
        if (builder instanceof APSSBuilder<?> adaptive && has(key(prefix, "models"))) {
            adaptive.setModels(Names.pick("models", properties.getString(key(prefix, "models")), List.of(true, false)));
        }
        if (has(alpha)) {
            builder.setAcceptanceProbability(properties.getDouble(alpha));
        }
        return has(sampling) ? builder.setSampling(properties.getString(sampling)) : builder;
    }

    private Algorithm<?> own(AlgorithmClass<?> own, StageContext<?> context, String prefix) {
        TypedProperties settings = new TypedProperties();
        contender.stage(name, prefix).properties().forEach(settings::setString);
        Algorithm<?> algorithm = JMetalClass.build(own, context, settings);
        settings.getAccessedProperties().forEach(key -> asked.addAll(List.of(key, prefix + key)));
        Setters.valuesIn(algorithm).forEach((key, value) -> reported.put(prefix + key, value));
        return algorithm;
    }

    private int[] indexes(String key) {
        return Names.indexes(key, has(key) ? List.of(properties.getStringArray(key)) : List.of(), List.of());
    }

    /** A stage's own key if that is set, or else the plain one. */
    private String key(String prefix, String plain) {
        return has(prefix + plain) ? prefix + plain : plain;
    }

    private boolean has(String key) {
        asked.add(key);
        return properties.contains(key);
    }
}
