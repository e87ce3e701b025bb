package org.paretosampling.cli.study;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import org.paretosampling.cli.contender.Contender;
import org.paretosampling.core.Goal;
import org.paretosampling.core.Variable;
import org.paretosampling.core.internal.point.Verdict;

/** A problem in one framework, with the means to run that framework's algorithms on it. */
public interface Subject {
    /**
     * What is known of a problem.
     *
     * @param checksum tells the problem from an edited one of the same size; it may be empty
     * @param plane the two variables, if there are just two and they are real; otherwise empty
     * @param reference the best front as costs; empty if it is unknown
     * @param cheap whether it is a test problem, on which a plot may spend evaluations
     */
    record Facts(
            String name,
            int variables,
            int constraints,
            String checksum,
            List<Goal> goals,
            Labels labels,
            List<Variable.Real> plane,
            List<double[]> reference,
            boolean cheap) {
        /** Changes when the problem does, as far as that can be seen. Studies store it. */
        public String identity() {
            return variables + " variable(s), " + goals.size() + " objective(s), " + constraints + " constraint(s)"
                    + checksum;
        }

        public Facts withReference(List<double[]> other) {
            return new Facts(name, variables, constraints, checksum, goals, labels, plane, other, cheap);
        }

        public boolean isConstrained() {
            return constraints > 0;
        }

        /** The least cost, if there is one objective and it is known. */
        public OptionalDouble optimum() {
            return goals.size() == 1
                    ? reference.stream().mapToDouble(point -> point[0]).min()
                    : OptionalDouble.empty();
        }

        /** The factor that turns an objective into a cost and back. */
        public double sign(int objective) {
            return goals.get(objective) == Goal.MAXIMIZE ? -1 : 1;
        }
    }

    Facts facts();

    /** The names that the problem gives to its first variables and its objectives; a missing one is empty. */
    record Labels(List<String> variables, List<String> objectives) {
        static final Labels NONE = new Labels(List.of(), List.of());

        public String variable(int j) {
            return j < variables.size() && !variables.get(j).isEmpty() ? variables.get(j) : "Variable " + (j + 1);
        }

        public String objective(int i) {
            return i < objectives.size() && !objectives.get(i).isEmpty() ? objectives.get(i) : "Objective " + (i + 1);
        }
    }

    /** Builds the algorithm without running it, refusing it if it does not fit. Returns the properties that it knows. */
    Set<String> check(Contender contender, int budget);

    /** Every setting that is in force when the algorithm runs here, defaults included. */
    SortedMap<String, String> settings(Contender contender, int budget);

    /** Whether a run of the algorithm here would change the results of runs on other threads. */
    default boolean disturbsOtherRuns(Contender contender, int budget) {
        return false;
    }

    /** Runs the algorithm until it ends or the recorder stops it. */
    void run(Contender contender, long seed, Recorder recorder);

    /** The outcomes at points of the plane. */
    List<Verdict> verdictsAt(List<double[]> points);
}
