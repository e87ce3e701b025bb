package org.paretosampling.cli.study;

import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import org.paretosampling.cli.classes.ProblemClass;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.core.Region;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Checks;
import org.paretosampling.core.internal.check.Warnings;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.jmetal.PaperProblems;
import org.paretosampling.jmetal.SearchAlgorithm;
import org.paretosampling.jmetal.internal.peer.ThreadRandom;
import org.paretosampling.jmetal.internal.solution.ProblemView;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.paretosampling.jmetal.internal.solution.Verdicts;
import org.paretosampling.problems.Problems;
import org.paretosampling.problems.TestProblem;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.Solution;

/** A problem of jMetal. Each run has a generator of its own behind JMetalRandom, so threads do not disturb it. */
public final class JMetalSubject<S extends Solution<?>> implements Subject {
    private final Supplier<? extends Problem<S>> problems;
    private final Facts facts;

    public JMetalSubject(
            String name, Supplier<? extends Problem<S>> problems, List<double[]> reference, String checksum) {
        SearchSpace space = new SolutionCodec<>(problems.get()).space();
        List<Variable.Real> reals = space.variables().stream()
                .filter(Variable.Real.class::isInstance)
                .map(Variable.Real.class::cast)
                .toList();
        this.problems = () -> ThreadRandom.preserving(problems);
        this.facts = new Facts(
                name,
                space.dimension(),
                space.constraints(),
                checksum,
                space.goals(),
                Labels.NONE,
                space.dimension() == 2 && reals.size() == 2 ? reals : List.of(),
                reference,
                checksum.isEmpty());
    }

    static Subject load(String name, ClassLoader classes) {
        Checks.require(!ProblemFile.isNamedBy(name), "a problem file runs in MOEA Framework; leave out --framework");
        String builtIn = problems().get(name);
        Optional<? extends ProblemClass<?>> type =
                ProblemClass.find(builtIn != null ? builtIn : name, Problem.class, classes);
        if (type.isPresent()) {
            return of(
                    name,
                    type.get(),
                    List.of(),
                    builtIn != null ? "" : type.get().checksum());
        }
        if (Bbob.optimum(name).isPresent()) {
            return of(name, () -> new Bridge(name), ReferenceSets.of(name), "");
        }
        TestProblem ours = Problems.find(name)
                .orElseThrow(() -> Suites.unknown(name, problems().keySet()));
        Problem<?> shared = PaperProblems.named(name);
        return of(ours.name(), () -> shared, List.<double[]>of(new double[] {ours.optimum()}), "");
    }

    @SuppressWarnings("unchecked") // the codec refuses a problem whose solutions are of no kind that it knows
    private static Subject of(String name, Supplier<?> problems, List<double[]> reference, String checksum) {
        return new JMetalSubject<>(name, (Supplier<Problem<Solution<?>>>) problems, reference, checksum);
    }

    /** jMetal has no register, so these are the classes in its jar that can be created without arguments. */
    static Map<String, String> problems() {
        Map<String, String> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try (JarFile jar = new JarFile(new File(
                ZDT1.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            for (JarEntry entry : jar.stream()
                    .filter(e -> e.getName().matches("org/uma/jmetal/problem/[\\w/]+\\.class"))
                    .toList()) {
                Class<?> type = Class.forName(
                        entry.getName().replace(".class", "").replace('/', '.'), false, ZDT1.class.getClassLoader());
                if (Problem.class.isAssignableFrom(type)
                        && Arrays.stream(type.getConstructors()).anyMatch(c -> c.getParameterCount() == 0)) {
                    classes.putIfAbsent(type.getSimpleName(), type.getName());
                }
            }
        } catch (IOException | URISyntaxException | ClassNotFoundException e) {
            throw new IllegalStateException("cannot list jMetal's problems", e);
        }
        return classes;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Set<String> check(Contender contender, int budget) {
        return new TreeSet<>(tried(contender, budget).asked());
    }

    /** A factory that has built the algorithm once. A user's constructor may evaluate, which must cost nothing here. */
    private JMetalAlgorithms tried(Contender contender, int budget) {
        JMetalAlgorithms factory = new JMetalAlgorithms(contender);
        Problem<S> problem = problems.get();
        try {
            factory.build(
                    ProblemView.of(
                            facts.name(), problem.createSolution(), problem::createSolution, solution -> solution),
                    budget);
        } catch (RuntimeException e) {
            throw new IllegalArgumentException(contender.name() + ": " + e.getMessage(), e);
        }
        return factory;
    }

    @Override
    public SortedMap<String, String> settings(Contender contender, int budget) {
        return tried(contender, budget).settings(new SolutionCodec<>(problems.get()).space());
    }

    @Override
    public boolean disturbsOtherRuns(Contender contender, int budget) {
        return ThreadRandom.isReplacedBy(() -> tried(contender, budget));
    }

    @Override
    public void run(Contender contender, long seed, Recorder recorder) {
        ThreadRandom.withSeed(seed, () -> {
            Problem<S> problem = problems.get();
            SolutionCodec<S> codec = new SolutionCodec<>(problem);
            S sample = problem.createSolution();
            boolean penalize = JMetalAlgorithms.isPeer(contender.name());
            boolean ownCode = !contender.code().isEmpty();
            Problem<S> watched = ProblemView.of(facts.name(), sample, codec::random, solution -> {
                boolean outside = ownCode && !JMetalClass.isWithinBounds(solution, sample);
                if (outside) {
                    Warnings.warn(
                            contender.label()
                                    + " evaluates points outside the bounds; they count in the budget, but are scored as infeasible");
                }
                if (!ThreadRandom.isInPlace()) {
                    Warnings.warn("your code replaces jMetal's random generator during a run, so the runs may ignore"
                            + " their seeds; remove its call of JMetalRandom.setRandomGenerator");
                }
                recorder.spend(() -> evaluate(problem, codec, solution, recorder, penalize, outside));
                return solution;
            });
            Algorithm<?> algorithm = new JMetalAlgorithms(contender).build(watched, recorder.budget());
            if (algorithm instanceof SearchAlgorithm<?> ours && recorder.isDetailed()) {
                ours.observable().register((source, status) -> {
                    if (status.get("REGION") instanceof Region region) {
                        recorder.afterGeneration(region, codec.space().dimension());
                    }
                });
            }
            algorithm.run();
            return algorithm;
        });
    }

    private void evaluate(
            Problem<S> problem,
            SolutionCodec<S> codec,
            S solution,
            Recorder recorder,
            boolean penalize,
            boolean outside) {
        S returned;
        try {
            returned = problem.evaluate(solution);
        } catch (RuntimeException e) {
            recorder.afterFailure();
            throw e;
        }
        S evaluated = returned != null ? returned : solution;
        SolutionCodec.setOutcome(solution, evaluated.objectives(), evaluated.constraints());
        solution.attributes().putAll(evaluated.attributes());

        Verdict verdict = Verdicts.of(evaluated);
        recorder.afterEvaluation(
                outside ? JMetalClass.infeasible(verdict) : verdict,
                j -> j < codec.space().dimension() ? codec.values(evaluated)[j] : Double.NaN,
                () -> Arrays.stream(codec.values(evaluated))
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ", "[", "]")));
        if (penalize && verdict.violation() > 0) {
            Verdicts.penalize(solution, verdict.violation());
        }
    }

    @Override
    public List<Verdict> verdictsAt(List<double[]> points) {
        Problem<S> problem = problems.get();
        SolutionCodec<S> codec = new SolutionCodec<>(problem);
        return points.stream()
                .map(point -> Verdicts.of(problem.evaluate(codec.create(point))))
                .toList();
    }
}
