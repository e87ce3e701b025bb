package org.paretosampling.core.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.math.SmoothProgram;

/**
 * Takes a start to the best points of the models near it. Those on a constraint's very edge would fail half of the time,
 * so it gives one for each of a few margins, measured in the models' own standard errors.
 */
record Polish(Workshop shop, Forecast forecast, Aim aim) {
    private static final double[] MARGINS = {0.3, 1.2, 2.1};
    private static final int MOST_STEPS = 25;
    private static final int STEPS_FOR_A_MARGIN = 5;
    private static final int PROGRAMS_FOR_A_LATTICE = 100;
    private static final int POINTS_OF_A_LATTICE = 3;

    /** {@code reach} is the first step's share of the box. The unordered choices stay as they are at the start. */
    List<double[]> from(double[] start, Box whole, double reach, Predicate<double[]> isNew) {
        Axes axes = shop.axes();
        int n = axes.ordered().size();
        Box box = whole.fixing(start, j -> j >= n);
        double[] margins = new double[forecast.bands().size()];
        Edges edges = new Edges(shop);
        SmoothProgram program = new SmoothProgram(
                x -> edges.addedTo(forecast.slopes(x, aim, margins), x),
                start,
                reach * IntStream.range(0, n).mapToDouble(box::width).average().orElseThrow());
        program.solve(box.lower(), box.upper(), MOST_STEPS, 1e-3);
        double[] errors = forecast.bands().stream()
                .mapToDouble(band -> band.model().at(program.point()).error())
                .toArray();
        DoubleConsumer moveInside = margin -> {
            Arrays.setAll(
                    margins,
                    b -> Math.min(margin * errors[b], forecast.bands().get(b).halfWidth()));
            program.solve(box.lower(), box.upper(), STEPS_FOR_A_MARGIN, 1e-2);
        };
        List<double[]> found = new ArrayList<>(margins.length == 0 ? List.of(program.point()) : List.of());
        for (int k = 0; k < MARGINS.length && margins.length > 0; k++) {
            moveInside.accept(MARGINS[k]);
            found.add(program.point());
        }
        if (axes.hasSteps() && shop.mechanisms().contains(Mechanism.LATTICE)) {
            if (margins.length > 0) {
                moveInside.accept(MARGINS[mostWorth(found)]);
            }
            found = Lattice.search(
                    axes.ordered(),
                    program,
                    box,
                    x -> isNew.test(axes.allowed(x)),
                    PROGRAMS_FOR_A_LATTICE,
                    POINTS_OF_A_LATTICE);
        }
        double size = start.length;
        shop.effort().add(program.programs() * (5000 + (size + margins.length) * (4 * size * size + 200)));
        return found.stream().map(axes::allowed).map(edges::inside).toList();
    }

    private int mostWorth(List<double[]> points) {
        List<Double> worths = points.stream().map(x -> forecast.worth(x, aim)).toList();
        return worths.indexOf(Collections.max(worths));
    }
}
