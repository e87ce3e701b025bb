package org.paretosampling.cli.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.moeaframework.algorithm.Algorithm;
import org.moeaframework.algorithm.CMAES;
import org.moeaframework.algorithm.extension.Extension;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.configuration.Configurable;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.spi.ProviderException;
import org.moeaframework.core.spi.ProviderNotFoundException;
import org.moeaframework.core.spi.RegisteredProblemProvider;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.Problem;
import org.paretosampling.cli.classes.AlgorithmClass;
import org.paretosampling.cli.classes.ProblemClass;
import org.paretosampling.cli.classes.Providers;
import org.paretosampling.cli.classes.Setters;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.program.Program;
import org.paretosampling.cli.program.ProgramProblem;
import org.paretosampling.cli.program.ProgramRules;
import org.paretosampling.cli.terminal.PathNames;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.moea.AbstractSearchAlgorithm;
import org.paretosampling.moea.Hybrid;
import org.paretosampling.moea.PSS;
import org.paretosampling.moea.internal.hybrid.Stages;
import org.paretosampling.moea.internal.property.Vocabulary;
import org.paretosampling.moea.internal.solution.Verdicts;

/** A problem of MOEA Framework. Algorithms come from its factory and run by its own loop. */
public final class MoeaSubject implements Subject {
    private static final Set<String> HANDED_OVER = Set.of("lambda", "sigma", "diagonalIterations");

    private static final String NO_NOISE = "a study scores each run by its best call, which under noise is only the"
            + " luckiest; use 'pss optimize', or leave noisy off";

    /** Makes an instance for the algorithm of a name. */
    private final Function<String, Problem> problems;

    private final Facts facts;

    private MoeaSubject(String name, Function<String, Problem> problems, List<double[]> reference, String checksum) {
        this.problems = problems;
        try (Problem problem = problems.apply("")) {
            Solution sample = problem.newSolution();
            List<Variable.Real> plane = new ArrayList<>();
            for (int j = 0; j < 2 && sample.getNumberOfVariables() == 2; j++) {
                if (sample.getVariable(j) instanceof RealVariable real
                        && Double.isFinite(real.getUpperBound() - real.getLowerBound())) {
                    plane.add(new Variable.Real(real.getLowerBound(), real.getUpperBound()));
                }
            }
            this.facts = new Facts(
                    name,
                    sample.getNumberOfVariables(),
                    sample.getNumberOfConstraints(),
                    checksum,
                    IntStream.range(0, sample.getNumberOfObjectives())
                            .mapToObj(i -> sample.getObjective(i) instanceof Maximize ? Goal.MAXIMIZE : Goal.MINIMIZE)
                            .toList(),
                    new Labels(
                            IntStream.range(0, Math.min(Recorder.SHOWN_VARIABLES, sample.getNumberOfVariables()))
                                    .mapToObj(j -> Objects.toString(
                                            sample.getVariable(j).getName(), ""))
                                    .toList(),
                            IntStream.range(0, sample.getNumberOfObjectives())
                                    .mapToObj(i -> Objects.toString(
                                            sample.getObjective(i).getName(), ""))
                                    .toList()),
                    plane.size() == 2 ? plane : List.of(),
                    reference,
                    checksum.isEmpty());
        }
    }

    static Subject load(String name, ClassLoader classes) {
        if (ProblemFile.isNamedBy(name)) {
            Program program =
                    new Program(ProblemFile.read(PathNames.of(name)), Program.TEMPORARY, Program.USUAL_PATIENCE);
            Checks.require(!program.file().noisy(), "%s is noisy, but " + NO_NOISE, name);
            new ProgramRules(program.file()).requireAllowedDesign();
            return new MoeaSubject(
                    name,
                    algorithm -> new ProgramProblem(program, algorithm),
                    List.of(),
                    ", file checksum " + program.file().checksum());
        }
        Optional<ProblemClass<Problem>> own = ProblemClass.find(name, Problem.class, classes);
        if (own.isPresent()) {
            return new MoeaSubject(
                    name, algorithm -> own.get().get(), List.of(), own.get().checksum());
        }
        ProblemFactory factory = ProblemFactory.getInstance();
        try {
            return new MoeaSubject(
                    name, algorithm -> factory.getProblem(name), ReferenceSets.of(name), Providers.markOfProblem(name));
        } catch (ProviderNotFoundException e) {
            throw Suites.unknown(name, problems());
        } catch (ProviderException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    static Set<String> problems() {
        Set<String> names = new TreeSet<>(ProblemFactory.getInstance().getAllDiagnosticToolProblems());
        ProblemFactory.getInstance().forEach(provider -> {
            if (provider instanceof RegisteredProblemProvider registered) {
                names.addAll(registered.getRegisteredProblems());
            }
        });
        return names;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Set<String> check(Contender contender, int budget) {
        Checks.require(
                !Boolean.parseBoolean(contender.properties().get("noisy")),
                "%s is noisy, but " + NO_NOISE,
                contender.label());
        try (Problem problem = problems.apply(contender.name())) {
            return check(contender, problem, budget);
        }
    }

    /** The same, on a given problem. */
    public static Set<String> check(Contender contender, Problem problem, int budget) {
        TypedProperties properties = propertiesOf(contender, problem, budget);
        return knownTo(create(contender.name(), properties, new UnpaidProblem(problem)), properties);
    }

    @Override
    public SortedMap<String, String> settings(Contender contender, int budget) {
        SortedMap<String, String> settings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (Problem problem = problems.apply(contender.name())) {
            TypedProperties given = propertiesOf(contender, problem, budget);
            Algorithm algorithm = create(contender.name(), given, new UnpaidProblem(problem));
            settings.putAll(contender.properties());
            settings.keySet().removeIf(Predicate.not(knownTo(algorithm, given)::contains));
            settings.putAll(configurationOf(algorithm));
            List<String> stages = algorithm instanceof Hybrid ? Vocabulary.stagesOf(contender.name()) : List.of();
            for (int k = 1; k <= stages.size(); k++) {
                String prefix = "stage" + k + ".";
                Contender stage = contender.stage(stages.get(k - 1), prefix);
                configurationOf(create(stage.name(), propertiesOf(stage, problem, budget), new UnpaidProblem(problem)))
                        .forEach((key, value) -> {
                            boolean handedOver = stage.name().equalsIgnoreCase("CMA-ES")
                                    && HANDED_OVER.contains(key)
                                    && !stage.properties().containsKey(key);
                            if (!Stages.isOwn(key)) {
                                settings.put(prefix + key, handedOver ? "from the hand-over" : value);
                            }
                        });
            }
        }
        settings.keySet().removeAll(Set.of("algorithm", "problem", "maxEvaluations", "seed"));
        return settings;
    }

    /** CMA-ES reports -1 for what it derives from the dimension when it starts. */
    private static Map<String, String> configurationOf(Algorithm algorithm) {
        TypedProperties all = algorithm instanceof Configurable configurable
                ? configurable.getConfiguration()
                : new TypedProperties();
        Setters.valuesIn(algorithm).forEach(all::setString);
        return all.keySet().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> algorithm instanceof CMAES && all.getString(key).matches("-1(\\.0)?")
                                ? "automatic"
                                : all.getString(key)));
    }

    /** The properties that the algorithm has read, or would. */
    private static Set<String> knownTo(Algorithm algorithm, TypedProperties given) {
        Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        known.addAll(given.getAccessedProperties());
        if (algorithm instanceof Configurable configurable) {
            known.addAll(configurable.getConfiguration().keySet());
        }
        return known;
    }

    /** The algorithm from the framework's factory, or a refusal that gives the reason. */
    public static Algorithm create(String name, TypedProperties properties, Problem problem) {
        try {
            Algorithm algorithm = AlgorithmFactory.getInstance().getAlgorithm(name, properties, problem);
            TypedProperties copy = new TypedProperties(); // or the check would count as reading them
            copy.addAll(properties);
            Vocabulary.checkPopulation(copy, problem.getNumberOfVariables());
            return algorithm;
        } catch (ProviderNotFoundException e) {
            throw new IllegalArgumentException(
                    Names.unknown("algorithm", name, Vocabulary.algorithms()) + AlgorithmClass.ADVICE, e);
        } catch (ProviderException e) {
            boolean onlyTheName = name.equalsIgnoreCase(e.getMessage());
            throw new IllegalArgumentException(
                    onlyTheName ? name + ": " + ExceptionUtils.getRootCause(e).getMessage() : e.getMessage(), e);
        }
    }

    public static TypedProperties propertiesOf(Contender contender, Problem problem, int budget) {
        TypedProperties properties = new TypedProperties();
        if (problem instanceof ProgramProblem program) {
            program.declareChoices(properties);
        }
        contender.properties().forEach(properties::setString);
        properties.setInt("maxEvaluations", budget);
        return properties;
    }

    @Override
    public void run(Contender contender, long seed, Recorder recorder) {
        StallGuard.seed(seed);
        Problem real = problems.apply(contender.name());
        try (Problem problem = new WatchedProblem(real, recorder)) {
            Algorithm algorithm = AlgorithmFactory.getInstance()
                    .getAlgorithm(contender.name(), propertiesOf(contender, real, recorder.budget()), problem);
            if (real instanceof ProgramProblem program && algorithm instanceof AbstractSearchAlgorithm ours) {
                program.rules().addTo(ours);
            }
            if (algorithm instanceof PSS pss && recorder.isDetailed()) {
                pss.addExtension(new Extension() {
                    @Override
                    public void onStep(Algorithm stepped) {
                        pss.getRegion()
                                .ifPresent(region -> recorder.afterGeneration(region, problem.getNumberOfVariables()));
                    }
                });
            }
            if (!contender.code().isEmpty()) {
                StallGuard.watchSteps(algorithm, recorder);
            }
            algorithm.run(recorder.budget());
        }
    }

    @Override
    public List<Verdict> verdictsAt(List<double[]> points) {
        try (Problem problem = problems.apply("")) {
            return points.stream()
                    .map(point -> {
                        Solution solution = problem.newSolution();
                        RealVariable.setReal(solution, point);
                        problem.evaluate(solution);
                        return Verdicts.of(solution);
                    })
                    .toList();
        }
    }
}
