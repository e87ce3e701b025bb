package org.paretosampling.cli.optimize;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.explain.Landmarks;
import org.paretosampling.cli.program.Input;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.Goal;
import org.paretosampling.core.internal.journal.Row;

/** The part of a report that shows a front: its ends and its knee, and how the variables change along it. */
final class FrontSection {
    private static final String MEMBER = "#0072b2";
    private static final String END = "#000000";
    private static final String COMPROMISE = "#d55e00";

    private final ProblemFile file;
    private final List<Row> front;
    private final Landmarks marks;

    FrontSection(ProblemFile file, List<Row> front) {
        this.file = file;
        this.front = front;
        this.marks = Landmarks.of(file.objectives(), front);
    }

    Row compromise() {
        return marks.compromise();
    }

    String nameOfCompromise() {
        return marks.hasKnee() ? "knee" : "middle";
    }

    /** The first objective against each of the others, and a table of the landmarks. */
    void addLandmarks(Page page) {
        page.plots(IntStream.range(1, file.objectives().size())
                        .mapToObj(i -> along("The front", objective(i), row -> row.outputs()[i], 360))
                        .toList())
                .heading("Its ends and its " + nameOfCompromise())
                .paragraph(
                        marks.hasKnee()
                                ? "The knee is where the front bulges furthest towards the best values. Beyond it, a small gain in one objective costs much in another."
                                : "This front does not bulge towards the best values, so it has no knee. The middle is the design whose worst objective is nearest to its best value.")
                .table("landmarks", landmarks());
    }

    private Table landmarks() {
        Table table = new Table(Stream.of(
                        Stream.of("Design"),
                        file.outputs().stream(),
                        file.inputs().stream().map(Input::name))
                .flatMap(names -> names)
                .toList());
        for (int i = 0; i < marks.ends().size(); i++) {
            ProblemFile.Aim aim = file.objectives().get(i);
            table.add(cells(
                    (aim.goal() == Goal.MAXIMIZE ? "Most " : "Least ") + aim.name(),
                    marks.ends().get(i)));
        }
        table.add(cells(marks.hasKnee() ? "Knee" : "Middle", marks.compromise()));
        return table;
    }

    private Object[] cells(String name, Row row) {
        return Stream.of(
                        Stream.of(name),
                        Arrays.stream(row.outputs()).mapToObj(value -> Table.number(value, 6)),
                        IntStream.range(0, file.inputs().size())
                                .mapToObj(j -> Summary.shown(file.inputs().get(j), row.variables()[j], 6)))
                .flatMap(cells -> cells)
                .toArray();
    }

    void addVariables(Page page) {
        page.section("The variables along the front")
                .paragraph("Each axis spans the variable's whole range. "
                        + Histories.cutShort(file.inputs().size()))
                .plots(Histories.plots(
                        file.inputs().size(),
                        j -> along(
                                file.inputs().get(j).name() + " along the front",
                                Histories.axisOf(file.inputs().get(j)),
                                row -> row.variables()[j],
                                240)));
    }

    private Axis objective(int i) {
        return Axis.around(file.objectives().get(i).name(), front.stream().mapToDouble(row -> row.outputs()[i]), false);
    }

    private Plot along(String title, Axis y, ToDoubleFunction<Row> value, int height) {
        Function<Row, At> place = row -> new At(row.outputs()[0], value.applyAsDouble(row));
        Plot plot = new Plot(title, objective(0), y, height);
        plot.dots(front.stream().map(place).toList(), MEMBER, 3, 0.8);
        plot.dots(marks.ends().stream().map(place).toList(), END, 4.5, 1);
        plot.dots(List.of(place.apply(marks.compromise())), COMPROMISE, 5, 1);
        plot.key("the front", MEMBER);
        plot.key("its ends", END);
        plot.key("its " + nameOfCompromise(), COMPROMISE);
        return plot;
    }
}
