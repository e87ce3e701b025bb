package org.paretosampling.cli.paper;

import java.util.function.Predicate;
import java.util.stream.Stream;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Recorder;
import org.paretosampling.cli.study.Subject;
import org.paretosampling.core.Point;
import org.paretosampling.core.internal.engine.BudgetedOptimizer;
import org.paretosampling.core.internal.engine.Engine;
import org.paretosampling.core.internal.engine.Settings;
import org.paretosampling.core.internal.engine.Target;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.rival.HarmonySearch;
import org.paretosampling.problems.TestProblem;

/** An algorithm in one of the paper's tables, at the paper's settings. */
enum Entrant {
    PSS("PSS"),
    WOA("WOA"),
    PFA("PFA (reconstructed)"),
    MPSFHS("MPSFHS"),
    JMETAL_PSO("jMetal's PSO 2007"),
    MOEA_PSO("MOEA Framework's SMPSO");

    private final String label;

    Entrant(String label) {
        this.label = label;
    }

    /** Those that stand for the rivals whose figures the row quotes. */
    static Stream<Entrant> rivalsIn(Row row) {
        return Stream.of(values())
                .skip(1)
                .filter(rival -> row.quoted().stream()
                        .anyMatch(figure -> figure.contains(rival.name().replaceFirst(".*_", ""))));
    }

    /** The best point's value, or infinity if it is not feasible or does not pass the test. */
    double run(Row row, TestProblem problem, long seed, Predicate<double[]> counts) {
        if (this == JMETAL_PSO || this == MOEA_PSO) {
            Subject subject = (this == MOEA_PSO ? Framework.MOEA : Framework.JMETAL)
                    .load(problem.name(), getClass().getClassLoader());
            Contender swarm = Contender.parse(
                    (this == MOEA_PSO ? "SMPSO" : "StandardPSO2007") + ":populationSize=" + Row.POPULATION);
            return new Recorder(subject.facts(), row.budget(), false)
                    .record(subject, swarm, seed)
                    .frontAt(row.budget())
                    .get(0)[0];
        }
        Method method = Method.valueOf(name());
        Settings settings = method.defaults(problem.space()).withAcceptanceProbability(row.alpha());
        Engine engine = this == MPSFHS && row.table().equals("7")
                ? new Engine(
                        "",
                        problem.space(),
                        settings.withPopulationSize(Row.POPULATION),
                        seed,
                        context -> new HarmonySearch(context, 2))
                : new Engine("", problem.space(), settings, seed);
        Point best = Row.solve(problem, new BudgetedOptimizer(engine, row.budget(), Target.NONE));
        return best.isFeasible() && counts.test(best.variables()) ? best.objective() : Double.POSITIVE_INFINITY;
    }

    @Override
    public String toString() {
        return label;
    }
}
