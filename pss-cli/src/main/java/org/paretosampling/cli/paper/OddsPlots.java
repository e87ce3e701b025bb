package org.paretosampling.cli.paper;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.Odds;

/** The paper's Figure 5: equations 10 to 12 on Schwefel's function, by its multiplication rule for n variables. */
final class OddsPlots {
    private static final List<Integer> DIMENSIONS = List.of(1, 2, 4, 10, 100);

    /** n'/N: the global basin's share of a variable's range. */
    private static final double SHARE = (Result.BASIN_BELOW + Result.BASIN_ABOVE) / 1000;

    private static final Odds ONE_VARIABLE = Odds.of(SHARE);
    private static final int STEPS = 200;

    private OddsPlots() {}

    static double firstGeneration(int populationSize, int n) {
        return Math.pow(ONE_VARIABLE.firstGeneration(populationSize), n);
    }

    static double diversification(double alpha, int n) {
        return Math.pow(ONE_VARIABLE.exploration(Row.POPULATION, alpha), n);
    }

    static double intensification(double alpha, int n) {
        return Math.pow(ONE_VARIABLE.intensification(Row.POPULATION, alpha), n);
    }

    static List<Plot> plots() {
        Axis alpha = Axis.linear("Acceptance probability α", 0, 1);
        Plot first = plot("Figure 5a: the first generation", Axis.linear("Population β", 0, STEPS), "P(A₀)");
        Plot outside = plot("Figure 5b: diversification", alpha, "Probability");
        Plot inside = plot("Figure 5c: intensification", alpha, "Probability");
        for (int n : DIMENSIONS) {
            draw(first, n, 1, STEPS, beta -> firstGeneration((int) beta, n));
            draw(outside, n, 0, 1, value -> diversification(value, n));
            draw(inside, n, 0, 1, value -> intensification(value, n));
        }
        return List.of(first, outside, inside);
    }

    private static Plot plot(String title, Axis x, String probability) {
        return new Plot(title, x, Axis.linear(probability, 0, 1), 300);
    }

    private static void draw(Plot plot, int n, int firstStep, double end, DoubleUnaryOperator probability) {
        String colour = Plot.colour(DIMENSIONS.indexOf(n));
        plot.line(
                IntStream.rangeClosed(firstStep, STEPS)
                        .mapToDouble(step -> end * step / STEPS)
                        .mapToObj(x -> new At(x, probability.applyAsDouble(x)))
                        .toList(),
                colour,
                2);
        plot.key("n = " + n, colour);
    }

    static List<String> caption() {
        return List.of(
                "These curves are equations 10 to 12, not measurements. The global basin of Schwefel's function spans "
                        + Table.number(100 * SHARE, 4) + "% of each variable's range. Plot a is the chance that the"
                        + " first generation hits that basin. Plot b is the chance that a later generation draws from"
                        + " the whole domain and hits it, and plot c the chance that it draws from the region and"
                        + " improves on the best point. Both have a population of " + Row.POPULATION + ".",
                "The paper does not say what share of the region is better than the best point, so plot c takes the"
                        + " basin's share for it. In plots b and c, the curve for n = 100 never rises above "
                        + Table.number(intensification(1, 100), 1) + ".",
                "Following the paper's multiplication rule, we raise the chance for one variable to the power n."
                        + " That is the chance that each"
                        + " variable hits the basin in some candidate, which is "
                        + Table.number(firstGeneration(Row.POPULATION, 2), 2) + " for n = 2 and a population of "
                        + Row.POPULATION + ". The chance that one candidate hits it in both variables is only "
                        + Table.number(Odds.of(SHARE, SHARE).firstGeneration(Row.POPULATION), 2) + ".");
    }
}
