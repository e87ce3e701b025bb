package org.paretosampling.cli.report;

import java.util.List;
import java.util.function.DoublePredicate;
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
        long outside = count(hypervolume -> hypervolume == 0);
        return "The hypervolume's reference point is " + point(volume.box()::most, SHOWN_DIGITS) + ", which is "
                + place(volume) + ". A hypervolume of 1 is the whole box from there to the ideal point "
                + point(volume.box()::least, SHOWN_DIGITS) + "."
                + (known
                        ? " IGD+ is measured from the "
                                + volume.front().points().size() + " points of the reference front."
                        : " The box can move when runs are added.")
                + (outside > 0
                        ? " " + outside + " feasible run(s) did not get past the reference point, and tie at 0"
                                + (known ? "; IGD+ still tells them apart." : ".")
                        : "")
                + (known && count(hypervolume -> hypervolume > 1) > 0
                        ? " Some runs have a hypervolume above 1, so the reference front is not the best one; check its signs and units."
                        : "");
    }

    private static String place(Measure.Volume volume) {
        String margin = volume.reach() > 1 ? Math.round(100 * (volume.reach() - 1)) + "% of the range beyond " : "";
        String front = volume.front().ends().isEmpty() ? volume.front().source() : "the true front";
        return (volume.box().isAroundFlatFront() ? "beyond " : margin) + "the nadir of "
                + (volume.front().hasExtent() ? front : "all runs' joint front");
    }

    private long count(DoublePredicate hypervolume) {
        return on.entries.stream()
                .flatMap(entry -> entry.runs().stream())
                .filter(run -> run.record().isFeasible() && hypervolume.test(on.shown(run.score())))
                .count();
    }

    /** A row for each of the problems that has several objectives. */
    static Table table(List<Comparison> comparisons) {
        Table table = new Table("Problem", "Ideal point", "Reference point", "The reference point is");
        for (Comparison on : comparisons) {
            if (on.measure instanceof Measure.Volume volume) {
                Yardstick yardstick = new Yardstick(on);
                table.add(
                        on.name(),
                        yardstick.point(volume.box()::least, SHOWN_DIGITS),
                        yardstick.point(volume.box()::most, SHOWN_DIGITS),
                        place(volume));
            }
        }
        return table;
    }
}
