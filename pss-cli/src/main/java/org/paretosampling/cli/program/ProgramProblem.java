package org.paretosampling.cli.program;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.TypedProperties;
import org.moeaframework.core.constraint.Between;
import org.moeaframework.core.constraint.GreaterThanOrEqual;
import org.moeaframework.core.constraint.LessThanOrEqual;
import org.moeaframework.core.objective.Maximize;
import org.moeaframework.core.objective.Minimize;
import org.moeaframework.core.variable.BinaryIntegerVariable;
import org.moeaframework.core.variable.RealVariable;
import org.moeaframework.problem.AbstractProblem;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.method.Method;
import org.paretosampling.core.internal.point.Verdict;
import org.paretosampling.moea.internal.property.Vocabulary;
import org.paretosampling.moea.internal.solution.Verdicts;

/** An outside program as an ordinary problem of MOEA Framework. A failed evaluation gets the worst values. */
public final class ProgramProblem extends AbstractProblem {
    /** The attribute that marks the solution of a failed evaluation. */
    public static final String FAILED = "pss.failed";

    /** The framework's algorithms cannot rank NaN, and this can still be squared. */
    private static final double WORST = 1e150;

    private final Program program;
    private final ProblemFile file;
    private final ProgramRules rules;
    private final boolean ours;

    /** Our own methods get integers and choices as such. Others get reals, which are rounded, as most know no more. */
    public ProgramProblem(Program program, String algorithm) {
        super(
                program.file().inputs().size(),
                program.file().objectives().size(),
                program.file().constraints().size());
        this.program = program;
        this.file = program.file();
        this.rules = new ProgramRules(file);
        this.ours = Vocabulary.stagesOf(algorithm).stream()
                .allMatch(stage ->
                        Method.named(stage).filter(method -> !method.isRival()).isPresent());
    }

    @Override
    public String getName() {
        return file.name();
    }

    public ProgramRules rules() {
        return rules;
    }

    /** Adds what the framework's variables cannot say. */
    public void declareChoices(TypedProperties properties) {
        int[] choices = IntStream.range(0, numberOfVariables)
                .filter(j -> file.inputs().get(j) instanceof Input.Choices named && named.count() > 1)
                .toArray();
        if (ours && choices.length > 0) {
            properties.setIntArray("unordered", choices);
        }
    }

    @Override
    public Solution newSolution() {
        Solution solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
        IntStream.range(0, numberOfVariables)
                .forEach(j -> solution.setVariable(j, file.inputs().get(j).variable(ours)));
        for (int i = 0; i < numberOfObjectives; i++) {
            ProblemFile.Aim aim = file.objectives().get(i);
            solution.setObjective(i, aim.goal() == Goal.MAXIMIZE ? new Maximize(aim.name()) : new Minimize(aim.name()));
        }
        for (int i = 0; i < numberOfConstraints; i++) {
            String name = file.constraints().get(i).name();
            Limit limit = file.constraints().get(i).limit();
            solution.setConstraint(
                    i,
                    Double.isInfinite(limit.lower())
                            ? new LessThanOrEqual(name, limit.upper(), 0)
                            : Double.isInfinite(limit.upper())
                                    ? new GreaterThanOrEqual(name, limit.lower(), 0)
                                    : new Between(name, limit.lower(), limit.upper(), 0));
        }
        return solution;
    }

    /** The design at these values of the solution's variables. */
    public double[] design(double[] places) {
        return file.design(places);
    }

    private double[] places(Solution solution) {
        return IntStream.range(0, numberOfVariables)
                .mapToDouble(j -> solution.getVariable(j) instanceof RealVariable real
                        ? real.getValue()
                        : BinaryIntegerVariable.getInt(solution.getVariable(j)))
                .toArray();
    }

    /** The framework's own algorithms know no rules, so their solution is moved to an allowed design if it breaks one. */
    private double[] allowedDesign(Solution solution) {
        double[] places = rules.allowedPlaces(places(solution));
        for (int j = 0; j < places.length && !file.rules().isEmpty(); j++) {
            if (solution.getVariable(j) instanceof RealVariable real) {
                real.setValue(places[j]);
            } else {
                BinaryIntegerVariable.setInt(solution.getVariable(j), (int) places[j]);
            }
        }
        return design(places);
    }

    /** Each variable as name=value. */
    public Stream<String> describe(Solution solution) {
        double[] design = design(places(solution));
        return IntStream.range(0, design.length)
                .mapToObj(j ->
                        file.inputs().get(j).name() + "=" + file.inputs().get(j).text(design[j]));
    }

    public double[] places(double[] design) {
        return file.places(design);
    }

    /** The framework's word on a design with these outputs. */
    public Verdict judge(double[] outputs) {
        Solution solution = newSolution();
        solution.setObjectiveValues(file.objectivesOf(outputs));
        solution.setConstraintValues(file.constraintsOf(outputs));
        return Verdicts.of(solution);
    }

    @Override
    public void evaluate(Solution solution) {
        program.requireHope();
        solution.removeAttribute(FAILED);
        try {
            double[] outputs = program.run(allowedDesign(solution));
            solution.setConstraintValues(file.constraintsOf(outputs));
            IntStream.range(0, numberOfObjectives)
                    .forEach(i -> solution.setObjectiveValue(i, Double.isFinite(outputs[i]) ? outputs[i] : worst(i)));
        } catch (Failure failure) {
            solution.setAttribute(FAILED, true);
            IntStream.range(0, numberOfObjectives).forEach(i -> solution.setObjectiveValue(i, worst(i)));
            IntStream.range(0, numberOfConstraints)
                    .forEach(i -> solution.setConstraintValue(
                            i,
                            ours
                                    ? Double.NaN
                                    : Double.isFinite(file.constraints()
                                                    .get(i)
                                                    .limit()
                                                    .upper())
                                            ? WORST
                                            : -WORST));
        }
    }

    private double worst(int objective) {
        return ours ? Double.NaN : file.objectives().get(objective).goal() == Goal.MAXIMIZE ? -WORST : WORST;
    }
}
