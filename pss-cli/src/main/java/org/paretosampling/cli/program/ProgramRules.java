package org.paretosampling.cli.program;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.moeaframework.core.variable.RealVariable;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.rule.Repair;
import org.paretosampling.core.internal.rule.Rules;
import org.paretosampling.moea.AbstractSearchAlgorithm;

/**
 * The rules of a problem file, as functions of the places that algorithms move. Each is computed from the values that
 * the program would get there, after all rounding.
 */
public final class ProgramRules {
    private final ProblemFile file;
    private final Encoding encoding;
    private final Repair repair;

    public ProgramRules(ProblemFile file) {
        List<Input> inputs = file.inputs();
        Rules rules = Rules.NONE;
        for (ProblemFile.Rule rule : file.rules()) {
            rules = rules.with(
                    rule.bound().name(), atPlaces(rule, inputs), rule.bound().limit());
        }
        this.file = file;
        this.encoding = new Encoding(SearchSpace.of(
                        inputs.stream().map(ProgramRules::places).toList())
                .withUnordered(IntStream.range(0, inputs.size())
                        .filter(j -> inputs.get(j) instanceof Input.Choices)
                        .toArray()));
        this.repair = new Repair(
                encoding,
                rules,
                () -> file.start().isEmpty() ? Stream.empty() : Stream.of(file.places(file.startDesign())));
    }

    private static Variable places(Input input) {
        if (input instanceof Input.Discrete discrete) {
            return Variable.integer(0, discrete.count() - 1);
        }
        RealVariable real = (RealVariable) input.variable(false);
        return Variable.real(real.getLowerBound(), real.getUpperBound());
    }

    private static ToDoubleFunction<double[]> atPlaces(ProblemFile.Rule rule, List<Input> inputs) {
        return places -> rule.formula().at(j -> inputs.get(j).valueAt(places[j]));
    }

    /** Refuses rules under which no design is known or found. */
    public void requireAllowedDesign() {
        repair.requireAllowedDesign();
    }

    /** Gives the rules to one of our algorithms, which then draws no design that breaks one. */
    public void addTo(AbstractSearchAlgorithm algorithm) {
        file.rules()
                .forEach(rule -> algorithm.addRule(
                        rule.bound().name(),
                        atPlaces(rule, file.inputs()),
                        rule.bound().limit()));
    }

    /** The same array if its design keeps the rules, and otherwise the places of an allowed design nearby. */
    synchronized double[] allowedPlaces(double[] places) {
        if (repair.rules().allow(places)) {
            return places;
        }
        double[] rounded = places.clone();
        encoding.clamp(rounded);
        return repair.allowed(rounded);
    }

    double[] allowedDesign(double[] design) {
        return file.design(allowedPlaces(file.places(design)));
    }
}
