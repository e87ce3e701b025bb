package org.paretosampling.core.internal.rival;

import static org.paretosampling.core.internal.check.Checks.require;

import java.util.Arrays;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.point.Candidate;

/** The space in the variables' own units, or their logarithms, as the rivals' moves depend on the origin and the scale. */
public final class Box {
    final double[] lower;
    final double[] upper;

    private final Encoding encoding;

    Box(Encoding encoding) {
        this.encoding = encoding;
        double[] keys = new double[encoding.keyCount()];
        this.lower = position(encoding.decode(keys));
        Arrays.fill(keys, 1);
        this.upper = position(encoding.decode(keys));
    }

    /** Refuses a space that no rival can search. */
    public static void check(SearchSpace space) {
        require(
                space.goals().size() == 1,
                "it takes one objective, not %d; use APSS",
                space.goals().size());
        for (int i = 0; i < space.variables().size(); i++) {
            Variable variable = space.variables().get(i);
            require(
                    variable instanceof Variable.Real || variable instanceof Variable.Stepped,
                    "it takes real and integer variables, but variable %d is %s; use APSS",
                    i,
                    variable);
        }
    }

    /** A new array. */
    double[] position(double[] values) {
        double[] x = new double[values.length];
        Arrays.setAll(x, j -> coordinate(values, j));
        return x;
    }

    double coordinate(double[] values, int j) {
        return encoding.space().isLogScale(j) ? StrictMath.log10(values[j]) : values[j];
    }

    /** Puts the candidate there, cut at the bounds and with integers rounded. */
    void place(double[] x, Candidate candidate) {
        double[] values = new double[x.length];
        Arrays.setAll(values, j -> encoding.space().isLogScale(j) ? StrictMath.pow(10, x[j]) : x[j]);
        encoding.clamp(values);
        candidate.drawExactly(values);
    }
}
