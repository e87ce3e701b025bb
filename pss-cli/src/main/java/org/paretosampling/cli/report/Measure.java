package org.paretosampling.cli.report;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.moeaframework.core.Solution;
import org.moeaframework.core.indicator.Hypervolume;
import org.moeaframework.core.indicator.Indicator;
import org.moeaframework.core.indicator.InvertedGenerationalDistancePlus;
import org.moeaframework.core.indicator.Normalizer;
import org.moeaframework.core.population.NondominatedPopulation;
import org.moeaframework.problem.ProblemStub;
import org.paretosampling.cli.study.Subject;

/** Scores a run's feasible best points: by their value, or by hypervolume. A lower score is always better. */
interface Measure {
    double score(List<double[]> costs);

    /** The factor that turns a score into the figure that is shown. */
    double sign();

    String title();

    /** The measure for a problem, whose runs ended with these points between them. */
    static Measure of(Subject.Facts facts, List<double[]> allResults) {
        if (facts.goals().size() == 1) {
            return new Value(facts.sign(0));
        }
        boolean known = facts.reference().size() > 1;
        List<double[]> front = known
                ? facts.reference()
                : population(allResults).asList().stream()
                        .map(Solution::getObjectiveValues)
                        .toList();
        double[] least = new double[facts.goals().size()];
        double[] most = new double[least.length];
        for (int i = 0; i < least.length; i++) {
            least[i] = range(front, i).getMin();
            // Without a margin, the ends of the runs' own front would count for nothing.
            most[i] = least[i] + width(front, i) * (known ? 1 : 1.1);
        }
        return new Volume(new Hypervolume(new ProblemStub(least.length), least, most), known);
    }

    /** The framework's IGD+ of a front, with each objective scaled to the reference set's range. */
    static ToDoubleFunction<List<double[]>> igdPlus(List<double[]> reference) {
        NondominatedPopulation set = population(reference);
        Normalizer scale = new Normalizer(
                IntStream.range(0, reference.get(0).length)
                        .mapToDouble(i -> range(reference, i).getMin())
                        .toArray(),
                IntStream.range(0, reference.get(0).length)
                        .mapToDouble(i -> range(reference, i).getMin() + width(reference, i))
                        .toArray());
        Indicator indicator =
                new InvertedGenerationalDistancePlus(new ProblemStub(reference.get(0).length), set, scale);
        return costs -> costs.isEmpty() ? Double.POSITIVE_INFINITY : indicator.evaluate(population(costs));
    }

    private static DoubleSummaryStatistics range(List<double[]> front, int objective) {
        DoubleSummaryStatistics range = front.stream()
                .mapToDouble(point -> point[objective])
                .filter(Double::isFinite)
                .summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(0).summaryStatistics();
    }

    private static double width(List<double[]> front, int objective) {
        double width =
                range(front, objective).getMax() - range(front, objective).getMin();
        return width > 1e-9 ? width : 1;
    }

    private static Solution solution(double[] costs) {
        Solution solution = new Solution(0, costs.length);
        solution.setObjectiveValues(costs);
        return solution;
    }

    private static NondominatedPopulation population(List<double[]> costs) {
        NondominatedPopulation population = new NondominatedPopulation();
        for (double[] point : costs) {
            if (Arrays.stream(point).allMatch(Double::isFinite)) {
                population.add(solution(point));
            }
        }
        return population;
    }

    record Value(double sign) implements Measure {
        @Override
        public double score(List<double[]> costs) {
            return costs.isEmpty() ? Double.POSITIVE_INFINITY : costs.get(0)[0];
        }

        @Override
        public String title() {
            return "best value, " + (sign > 0 ? "lower" : "higher") + " is better";
        }
    }

    record Volume(Hypervolume hypervolume, boolean knownFront) implements Measure {
        @Override
        public double score(List<double[]> costs) {
            return -hypervolume.evaluate(population(costs));
        }

        @Override
        public double sign() {
            return -1;
        }

        @Override
        public String title() {
            return "hypervolume scaled to " + (knownFront ? "the reference front" : "all runs' joint front")
                    + ", higher is better";
        }
    }
}
