package org.paretosampling.core.internal.rule;

import static java.util.stream.Collectors.joining;
import static org.paretosampling.core.internal.check.Checks.require;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.paretosampling.core.Limit;
import org.paretosampling.core.internal.io.State;

/** The rules of a run. Immutable. Each finite bound of a rule is a side, so an equality or a range has two. */
public final class Rules implements Serializable {
    public static final Rules NONE = new Rules(List.of());

    private static final long serialVersionUID = 1;
    private static final int MOST_RULES = 1000;
    private static final int MOST_NAMED = 10;

    private final List<Rule> list;

    /** For each side, the distance to the rule's other bound. */
    private final double[] widths;

    private Rules(List<Rule> list) {
        this.list = list;
        this.widths = list.stream()
                .flatMapToDouble(rule -> DoubleStream.of(rule.upper(), rule.lower())
                        .filter(Double::isFinite)
                        .map(bound -> rule.upper() - rule.lower()))
                .toArray();
    }

    /** These rules and one more. */
    public Rules with(String name, ToDoubleFunction<double[]> function, Limit limit) {
        require(!name.isBlank(), "a rule needs a name, by which messages refer to it");
        require(
                list.stream().noneMatch(rule -> rule.name().equals(name)),
                "there is a rule '%s' already; give each rule a name of its own",
                name);
        require(list.size() < MOST_RULES, "there can be at most %,d rules", MOST_RULES);
        Rule added = new Rule(name, Objects.requireNonNull(function, "function"), limit.lower(), limit.upper());
        return new Rules(Stream.concat(list.stream(), Stream.of(added)).toList());
    }

    public boolean isEmpty() {
        return list.isEmpty();
    }

    public boolean allow(double[] design) {
        for (int i = 0; i < list.size(); i++) {
            if (!list.get(i).allows(design)) {
                return false;
            }
        }
        return true;
    }

    /** Returns a user's design, having refused it if it breaks a rule. */
    public double[] checked(double[] design) {
        if (!allow(design)) {
            throw new IllegalArgumentException("it breaks a rule: " + breaches(design));
        }
        return design;
    }

    /** Names the rules that the design breaks, with their values and limits. */
    public String breaches(double[] design) {
        return firstFew(list.stream().filter(rule -> !rule.allows(design)).map(rule -> rule.breach(design)));
    }

    String names() {
        return firstFew(list.stream().map(rule -> "'" + rule.name() + "'"));
    }

    private static String firstFew(Stream<String> texts) {
        List<String> all = texts.toList();
        return all.stream().limit(MOST_NAMED).collect(joining(", "))
                + (all.size() > MOST_NAMED ? ", and " + (all.size() - MOST_NAMED) + " more" : "");
    }

    public int sides() {
        return widths.length;
    }

    double width(int side) {
        return widths[side];
    }

    /** How far the design lies beyond each side: 0 or less where that holds, and NaN where the rule has no value. */
    public double[] excesses(double[] design) {
        double[] excesses = new double[widths.length];
        int side = 0;
        for (Rule rule : list) {
            double value = rule.at(design);
            if (Double.isFinite(rule.upper())) {
                excesses[side++] = value - rule.upper();
            }
            if (Double.isFinite(rule.lower())) {
                excesses[side++] = rule.lower() - value;
            }
        }
        return excesses;
    }

    /**
     * A checkpoint cannot hold functions, so it counts its designs that break a rule. There are none, unless the problem
     * has changed them while it evaluated them. More on restoring show that a function is no longer the same.
     */
    public void requireUnchanged(State state, Stream<double[]> saved) {
        if (!isEmpty()) {
            List<double[]> broken = saved.filter(design -> !allow(design)).toList();
            if (state.sync(broken.size()) < broken.size()) {
                throw new IllegalArgumentException(
                        "a rule has changed, so that at one of its designs " + breaches(broken.get(0)));
            }
        }
    }

    /** The names and limits. It is part of the checkpoint format. */
    public String describe() {
        return list.stream()
                .map(rule -> "'" + rule.name() + "' " + rule.limit())
                .collect(joining(", "));
    }
}
