package org.paretosampling.cli.report;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.paretosampling.cli.render.Table;

/** States what the fronts on a problem are measured against, in the problem's own units. With one objective it is silent. */
record Yardstick(Comparison on) {
    private static final int SHOWN_DIGITS = 6;
    private static final int ALL_DIGITS = 15;

    String idealPoint() {
        return on.measure instanceof Measure.Volume volume ? point(volume.box()::least, ALL_DIGITS) : "";
    }

    String referencePoint() {
        return on.measure instanceof Measure.Volume volume ? point(volume.box()::most, ALL_DIGITS) : "";
    }

    private String point(IntToDoubleFunction cost, int digits) {
        return IntStream.range(0, on.facts.goals().size())
                .mapToObj(i -> Table.number(on.facts.sign(i) * cost.applyAsDouble(i), digits))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    String text() {
        if (!(on.measure instanceof Measure.Volume volume)) {
            return "";
        }
        boolean known = volume.front().hasExtent();
        return "The hypervolume's reference point is " + point(volume.box()::most, SHOWN_DIGITS) + ", which is "
                + (volume.reach() > 1 ? Math.round(100 * (volume.reach() - 1)) + "% of the range beyond " : "")
                + "the nadir of " + front(volume)
                + ". A hypervolume of 1 is the whole box from there to the ideal point "
                + point(volume.box()::least, SHOWN_DIGITS) + "."
                + (known
                        ? " IGD+ is measured from the "
                                + volume.front().points().size() + " points of the reference front."
                        : "")
                + outsiders(known);
    }

    private static String front(Measure.Volume volume) {
        if (!volume.front().hasExtent()) {
            return "all runs' joint front, and so moves when runs are added";
        }
        return volume.front().ends().isEmpty() ? volume.front().source() : "the true front";
    }

    private String outsiders(boolean known) {
        long count = on.entries.stream()
                .flatMap(entry -> entry.runs().stream())
                .filter(run -> run.record().isFeasible() && run.score() == 0)
                .count();
        return count == 0
                ? ""
                : " " + count + " feasible run(s) did not get past the reference point, and tie at 0"
                        + (known ? "; IGD+ still tells them apart." : ".");
    }
}
