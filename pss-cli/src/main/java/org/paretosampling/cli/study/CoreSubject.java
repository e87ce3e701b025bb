package org.paretosampling.cli.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.check.Names;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.core.internal.rival.HarmonySearch;
import org.paretosampling.problems.TestProblem;

/** One of the paper's problems, on which our own methods run without a framework. */
public final class CoreSubject implements Subject {
    private static final int PROBES = 16;
    private static final String POPULATION = "populationSize";
    private static final String ALPHA = "acceptanceProbability";

    /** MPSFHS's m. */
    private static final String REHEARSAL = "rehearsal";

    private final TestProblem problem;
    private final Facts facts;

    public CoreSubject(TestProblem problem) {
        this.problem = problem;
        SearchSpace space = problem.space();
        boolean plane = space.dimension() == 2 && space.variables().stream().allMatch(Variable.Real.class::isInstance);
        this.facts = new Facts(
                problem.name(),
                space.dimension(),
                space.constraints(),
                fingerprint(problem),
                space.goals(),
                Labels.NONE,
                plane
                        ? space.variables().stream()
                                .map(Variable.Real.class::cast)
                                .toList()
                        : List.of(),
                List.of(new double[] {problem.optimum()}),
                true);
    }

    /**
     * Tells a CEC function from one with other data. Some of its parts show only near the optimum, so the points lie ever
     * further from there. The value has few digits, as Java's last ones vary with the machine.
     */
    private static String fingerprint(TestProblem problem) {
        Encoding encoding = new Encoding(problem.space());
        double[] optimum = encoding.encode(problem.minimizer());
        Random random = new Random(1);
        double sum = 0;
        for (int k = 1; k <= PROBES; k++) {
            double share = (double) k / PROBES;
            sum += problem.objective(encoding.decode(Arrays.stream(optimum)
                    .map(key -> key + share * (random.nextDouble() - key))
                    .toArray()));
        }
        return String.format(Locale.ROOT, ", mean value %.8e at %d fixed points", sum / PROBES, PROBES);
    }

    public TestProblem problem() {
        return problem;
    }

    @Override
    public Facts facts() {
        return facts;
    }

    @Override
    public Set<String> check(Contender contender, int budget) {
        engine(contender, 0);
        return Set.of(POPULATION, ALPHA, REHEARSAL);
    }

    @Override
    public SortedMap<String, String> settings(Contender contender, int budget) {
        Settings defaults = method(contender).defaults(problem.space());
        SortedMap<String, String> settings = new TreeMap<>(Map.of(
                POPULATION, String.valueOf(defaults.populationSize()),
                ALPHA, String.valueOf(defaults.acceptanceProbability())));
        settings.putAll(contender.properties());
        return settings;
    }

    private static Method method(Contender contender) {
        return Names.pick("algorithm", contender.name(), List.of(Method.values()));
    }

    private Engine engine(Contender contender, long seed) {
        Map<String, String> given = contender.properties();
        Method method = method(contender);
        Settings settings = method.defaults(problem.space());
        if (given.containsKey(POPULATION)) {
            settings = settings.withPopulationSize(Integer.parseInt(given.get(POPULATION)));
        }
        if (given.containsKey(ALPHA)) {
            settings = settings.withAcceptanceProbability(Double.parseDouble(given.get(ALPHA)));
        }
        String rehearsal = given.get(REHEARSAL);
        return new Engine(
                "",
                problem.space(),
                settings,
                seed,
                method == Method.MPSFHS && rehearsal != null
                        ? context -> new HarmonySearch(context, Double.parseDouble(rehearsal))
                        : method);
    }

    @Override
    public void run(Contender contender, long seed, Recorder recorder) {
        Engine engine = engine(contender, seed);
        engine.plan(recorder.budget());
        while (engine.evaluations() < recorder.budget()) {
            engine.step(
                    generation -> generation.forEach(candidate -> evaluate(candidate, recorder)),
                    recorder.budget() - engine.evaluations());
        }
    }

    private void evaluate(Candidate candidate, Recorder recorder) {
        double[] x = candidate.values();
        Verdict verdict = verdictAt(x);
        candidate.set(verdict.objectives(), verdict.constraints());
        recorder.afterEvaluation(
                verdict,
                j -> j < x.length ? x[j] : Double.NaN,
                () -> Arrays.stream(x).mapToObj(Double::toString).collect(Collectors.joining(" ", "[", "]")));
    }

    @Override
    public List<Verdict> verdictsAt(List<double[]> points) {
        return points.stream().map(this::verdictAt).toList();
    }

    private Verdict verdictAt(double[] x) {
        double[] objectives = {problem.objective(x)};
        double[] constraints = problem.constraints(x);
        double violation = 0;
        for (double constraint : constraints) {
            violation += Math.max(0, constraint);
        }
        return new Verdict(
                objectives, objectives, constraints, Verdict.unknownDistances(constraints.length), violation);
    }
}
