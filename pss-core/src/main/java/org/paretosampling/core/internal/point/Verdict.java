package org.paretosampling.core.internal.point;

import java.util.Arrays;

/**
 * A framework's own word on an evaluated solution.
 *
 * @param objectives as the problem gave them
 * @param costs the objectives in a form in which less is better
 * @param constraints as the problem gave them
 * @param distances see {@link Outcome#distance}
 * @param violation 0 exactly if the solution is feasible
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
public record Verdict(double[] objectives, double[] costs, double[] constraints, double[] distances, double violation) {
    /** The distances of so many constraints, of which nothing is known. */
    public static double[] unknownDistances(int constraints) {
        double[] distances = new double[2 * constraints];
        Arrays.fill(distances, Double.NaN);
        return distances;
    }
}
