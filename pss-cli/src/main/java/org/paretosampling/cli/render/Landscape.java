package org.paretosampling.cli.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Plot.At;

/** The background of a plot of two variables. It is shaded by rank, so that it shows whatever the costs' scale. */
public record Landscape(Axis x, Axis y) {
    private static final int CELLS = 60;
    private static final int SHADES = 16;
    private static final String INFEASIBLE = "#f3cfc0";

    /** The points at which {@link #shade} needs the costs. */
    public List<double[]> centres() {
        return IntStream.range(0, CELLS * CELLS)
                .mapToObj(k -> new double[] {
                    x.valueAt((k % CELLS + 0.5) / CELLS), y.valueAt((Math.floorDiv(k, CELLS) + 0.5) / CELLS)
                })
                .toList();
    }

    /** Lighter is better, and NaN stands for infeasible. */
    public void shade(Plot plot, double[] costs) {
        double[] sorted = Arrays.stream(costs)
                .filter(cost -> !Double.isNaN(cost))
                .sorted()
                .toArray();
        Map<String, List<List<At>>> cells = new TreeMap<>();
        for (int k = 0; k < costs.length; k++) {
            double column = k % CELLS;
            double row = Math.floorDiv(k, CELLS);
            String colour = Double.isNaN(costs[k])
                    ? INFEASIBLE
                    : grey(SHADES * Arrays.binarySearch(sorted, costs[k]) / sorted.length);
            cells.computeIfAbsent(colour, same -> new ArrayList<>())
                    .add(List.of(
                            new At(x.valueAt(column / CELLS), y.valueAt(row / CELLS)),
                            new At(x.valueAt((column + 1) / CELLS), y.valueAt((row + 1) / CELLS))));
        }
        cells.forEach((colour, those) -> plot.cells(those, colour));
        plot.key("darker is worse", grey(SHADES - 1));
        if (cells.containsKey(INFEASIBLE)) {
            plot.key("infeasible", INFEASIBLE);
        }
    }

    private static String grey(int shade) {
        return "#" + Integer.toHexString(255 - 8 * shade).repeat(3);
    }
}
