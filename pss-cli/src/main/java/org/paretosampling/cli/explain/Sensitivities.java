package org.paretosampling.cli.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.paretosampling.cli.explain.Neighbourhood.Neighbour;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.core.internal.journal.Row;

/** How each output changes with each variable at a design, estimated from the calls that were made. */
public final class Sensitivities {
    /** The work of a fit grows with the square of the variables. */
    public static final int MOST_VARIABLES = 40;

    /** An estimate that cannot be told from 0 is given only if it is surely below this share of the output's usual slope. */
    private static final double SMALL = 0.1;

    final ProblemFile file;
    final Row design;
    final List<Row> rows;
    private final List<Coordinate> coordinates;
    private final List<Neighbour> neighbours;
    private final Map<Integer, Optional<LocalFit>> fits = new HashMap<>();

    /** The rows must all be able to win. */
    public Sensitivities(ProblemFile file, Row design, List<Row> rows) {
        this.file = file;
        this.design = design;
        this.rows = rows;
        this.coordinates = Coordinate.of(file);
        this.neighbours = coordinates.isEmpty() || coordinates.size() > MOST_VARIABLES
                ? List.of()
                : Neighbourhood.of(design, rows, coordinates);
    }

    /** The variables that have slopes. The methods here know them by their place in this list. */
    public List<Coordinate> coordinates() {
        return coordinates;
    }

    /** The number of calls on which the estimates rest. */
    public int calls() {
        return neighbours.size();
    }

    /** The number of those that lie within this share of the ranges from the design. */
    public long callsWithin(double share) {
        return neighbours.stream().filter(call -> call.distance() <= share).count();
    }

    /** Whether enough calls near the design have a value of this output. */
    public boolean hasSlopesOf(int output) {
        return fit(output).isPresent();
    }

    Optional<LocalFit> fit(int output) {
        return fits.computeIfAbsent(
                output,
                i -> Double.isFinite(design.outputs()[i])
                        ? LocalFit.of(neighbours, i, resolution(i))
                        : Optional.empty());
    }

    /** A program that prints few digits gives equal values at close points, which is no sign of a flat output. */
    double resolution(int output) {
        double[] sorted = rows.stream()
                .mapToDouble(row -> row.outputs()[output])
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return IntStream.range(1, sorted.length)
                .mapToDouble(k -> sorted[k] - sorted[k - 1])
                .filter(gap -> gap > 0)
                .min()
                .orElse(0);
    }

    /** Whether a move by this share of the ranges typically changes the output by that amount. It takes no fit. */
    boolean isWithinReach(int output, double share, double amount) {
        return neighbours.isEmpty() || amount <= share * LocalFit.spreadOf(neighbours, output);
    }

    double value(int j) {
        return design.variables()[coordinates.get(j).index()];
    }

    /** The change of the output for a unit of variable j, if the calls support an estimate. */
    public Optional<Uncertain> slope(int output, int j) {
        return fit(output)
                .flatMap(fit -> supported(fit.slope(j), fit.usualSlope()))
                .map(slope -> slope.times(coordinates.get(j).sharePerUnit(value(j))));
    }

    /**
     * The change of the output when variable j alone takes a {@linkplain Coordinate#step step} up (1) or down (-1), if it
     * can and the calls support an estimate. Unlike a slope, it shows what matters at the bottom of a valley.
     */
    public Optional<Uncertain> change(int output, int j, int direction) {
        Coordinate coordinate = coordinates.get(j);
        double share = coordinate.share(coordinate.step(value(j), direction)) - coordinate.share(value(j));
        return !canStep(j, direction)
                ? Optional.empty()
                : fit(output).flatMap(fit -> supported(fit.change(j, share), Math.abs(share) * fit.usualSlope()));
    }

    /** Whether variable j has room for a whole step up (1) or down (-1). */
    public boolean canStep(int j, int direction) {
        return coordinates.get(j).step(value(j), direction) != value(j);
    }

    private static Optional<Uncertain> supported(Uncertain estimate, double usual) {
        return Optional.of(estimate).filter(each -> each.isClear() || each.atMost() <= SMALL * usual);
    }
}
