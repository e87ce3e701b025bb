package org.paretosampling.cli.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.cli.explain.Price;
import org.paretosampling.cli.explain.Prices;
import org.paretosampling.cli.explain.Sensitivities;
import org.paretosampling.cli.explain.Uncertain;
import org.paretosampling.cli.program.ProblemFile;
import org.paretosampling.cli.render.Axis;
import org.paretosampling.cli.render.Page;
import org.paretosampling.cli.render.Plot;
import org.paretosampling.cli.render.Plot.At;
import org.paretosampling.cli.render.Table;
import org.paretosampling.core.internal.journal.Row;

/** The part of a report that says which variables matter near a design, and what its limits cost. */
final class SlopesSection {
    private static final int MOST_OUTPUTS = 12;
    private static final int MOST_BARS = 15;
    private static final String UP = "#0072b2";
    private static final String DOWN = "#e69f00";
    private static final String UNKNOWN = "?";

    /** What a step up and a step down in one variable do to an output. */
    private record Effect(int variable, Optional<Uncertain> up, Optional<Uncertain> down) {
        Stream<Uncertain> known() {
            return Stream.concat(up.stream(), down.stream());
        }

        double size() {
            return known().filter(Uncertain::isClear)
                    .mapToDouble(each -> Math.abs(each.value()))
                    .max()
                    .orElse(0);
        }
    }

    private final ProblemFile file;
    private final Row design;
    private final Sensitivities near;
    private final List<String> states;
    private final List<Integer> outputs;

    SlopesSection(Results results, Row design) {
        this.file = results.file;
        this.design = design;
        this.near = new Sensitivities(file, design, results.usable());
        this.states = IntStream.range(0, file.constraints().size())
                .mapToObj(i -> results.state(design, i))
                .toList();
        IntStream activeOrMissed = IntStream.range(0, states.size())
                .filter(i -> !states.get(i).equals("inactive"))
                .map(i -> file.outputs().indexOf(file.constraints().get(i).name()));
        this.outputs = Stream.of(
                        IntStream.range(0, file.objectives().size()),
                        activeOrMissed,
                        IntStream.range(0, file.outputs().size()))
                .flatMap(IntStream::boxed)
                .distinct()
                .limit(MOST_OUTPUTS)
                .sorted()
                .toList();
    }

    private IntStream variables() {
        return IntStream.range(0, near.coordinates().size());
    }

    /** {@code where} names the design, such as "the best design". */
    void addSlopes(Page page, String where) {
        page.section("Which variables matter");
        List<Plot> bars = new ArrayList<>();
        List<String> unplotted = new ArrayList<>();
        outputs.forEach(i -> bars(i).ifPresentOrElse(
                        bars::add, () -> unplotted.add(file.outputs().get(i))));
        if (bars.isEmpty()
                && outputs.stream()
                        .allMatch(i -> variables()
                                .noneMatch(j -> near.slope(i, j)
                                        .filter(Uncertain::isClear)
                                        .isPresent()))) {
            page.paragraph("This is left out, as " + whyNot(where) + ".");
            return;
        }
        page.paragraph(
                        "These are estimates near " + where + ", from " + near.calls()
                                + " of the calls already made, of which "
                                + near.callsWithin(0.05)
                                + " lie within 5% of the ranges from it. The true value should lie within its"
                                + " margin (\u00b1) about 19 times in 20. An estimate that the calls cannot support is left out.")
                .paragraph(
                        "Each plot shows how an output changes when one variable alone takes a step: 1% of its range, on its own"
                                + " scale, or to its next allowed value if that is further. The variable that matters most is at the top, and"
                                + " the black lines are the margins. No step goes beyond a bound.")
                .plots(bars)
                .paragraph(
                        unplotted.isEmpty()
                                ? ""
                                : "There is no plot for " + String.join(", ", unplotted)
                                        + ", as the calls show no clear effect of any step.")
                .heading("Slopes")
                .paragraph(
                        "The change of each output for one unit of each variable. A question mark stands for one that the calls cannot tell.")
                .table("slopes", slopes())
                .paragraph(
                        file.inputs().size() > near.coordinates().size()
                                ? "Fixed variables and choices with no order have no slopes."
                                : "")
                .paragraph(
                        outputs.size() < file.outputs().size()
                                ? "Only " + MOST_OUTPUTS
                                        + " outputs are shown, with the objectives and the active constraints first."
                                : "");
    }

    private String whyNot(String where) {
        if (near.coordinates().isEmpty()) {
            return "fixed variables and choices with no order have no slopes";
        }
        return near.coordinates().size() > Sensitivities.MOST_VARIABLES
                ? "slopes are estimated for at most " + Sensitivities.MOST_VARIABLES + " variables"
                : "the calls near " + where + " are too few, or their outputs too rough or too flat, to give slopes";
    }

    private Table slopes() {
        Table table =
                new Table(Stream.concat(Stream.of("Variable"), outputs.stream().map(file.outputs()::get))
                        .toList());
        variables()
                .forEach(j -> table.add(Stream.concat(
                                Stream.of(near.coordinates().get(j).name()),
                                outputs.stream()
                                        .map(i -> near.slope(i, j)
                                                .map(Uncertain::toString)
                                                .orElse(UNKNOWN)))
                        .toArray()));
        return table;
    }

    private Optional<Plot> bars(int output) {
        List<Effect> effects = variables()
                .mapToObj(j -> new Effect(j, near.change(output, j, 1), near.change(output, j, -1)))
                .sorted(Comparator.comparingDouble(Effect::size)
                        .thenComparing(effect -> effect.known().findAny().isPresent()))
                .skip(Math.max(0, near.coordinates().size() - MOST_BARS))
                .toList();
        if (effects.stream().allMatch(effect -> effect.size() == 0)) {
            return Optional.empty();
        }
        double reach = 1.05
                * effects.stream()
                        .flatMap(Effect::known)
                        .mapToDouble(Uncertain::atMost)
                        .max()
                        .orElseThrow();
        String name = file.outputs().get(output);
        Plot plot = new Plot(
                "What changes " + name,
                Axis.linear("Change of " + name, -reach, reach),
                Axis.named(
                        "",
                        effects.stream()
                                .map(effect -> near.coordinates()
                                        .get(effect.variable())
                                        .name())
                                .toList()),
                76 + 24 * effects.size());
        for (int k = 0; k < effects.size(); k++) {
            addBars(plot, effects.get(k), k);
        }
        plot.key("a step up", UP);
        plot.key("a step down", DOWN);
        return Optional.of(plot);
    }

    private void addBars(Plot plot, Effect effect, double y) {
        effect.up().ifPresent(change -> bar(plot, change, y + 0.18, UP));
        effect.down().ifPresent(change -> bar(plot, change, y - 0.18, DOWN));
        boolean upUnknown = effect.up().isEmpty() && near.canStep(effect.variable(), 1);
        boolean downUnknown = effect.down().isEmpty() && near.canStep(effect.variable(), -1);
        if (upUnknown || downUnknown) {
            String which = effect.known().findAny().isEmpty() ? "" : upUnknown ? "up: " : "down: ";
            plot.label(new At(0, y), which + "not known", effect.known().noneMatch(change -> change.value() > 0));
        }
    }

    private static void bar(Plot plot, Uncertain change, double y, String colour) {
        plot.cells(List.of(List.of(new At(0, y - 0.17), new At(change.value(), y + 0.17))), colour);
        plot.line(
                List.of(new At(change.value() - change.margin(), y), new At(change.value() + change.margin(), y)),
                "#000000",
                1.2);
    }

    /** The design must be the feasible best one for a single objective. */
    void addPrices(Page page) {
        page.section("What the limits cost");
        Optional<List<Price>> prices = Prices.of(near, i -> states.get(i).equals("active"));
        if (prices.isEmpty()) {
            String reason = near.hasSlopesOf(0)
                    ? "more than " + Prices.MOST_CONSTRAINTS
                            + " constraints are close to their limits, or one of them has too few values"
                    : whyNot("the best design");
            page.paragraph("This is left out, as " + reason + ". The first table shows which limits are active.");
        } else if (prices.get().isEmpty()) {
            page.paragraph(
                    "The best design has reached no limit and no bound, so easing one by a little would gain nothing.");
        } else {
            page.paragraph("How much " + file.objectives().get(0).name()
                            + " would improve if one limit or bound were eased by 1%,"
                            + " and the design were optimised again with the same integers and choices. A limit of 0 is eased by 1% of"
                            + " the usual size of what it limits, and a variable with steps by one step. The gains follow from the"
                            + " slopes, so they hold only while the easing is small and no other limit is reached.")
                    .table("limits", table(prices.get()));
        }
    }

    private Table table(List<Price> prices) {
        Table table = new Table("Limit", "Kind", "Eased", "Gain", "In per cent", "Gain for one unit");
        double objective = Math.abs(design.outputs()[0]);
        prices.stream()
                .sorted(Comparator.comparingDouble(
                        price -> -price.gain().map(Uncertain::value).orElse(-1.0)))
                .forEach(price -> table.add(
                        price.limit(),
                        price.kind().name().toLowerCase(Locale.ROOT),
                        Table.number(price.value(), 6) + " to " + Table.number(price.eased(), 6),
                        price.gain().map(Uncertain::toString).orElse("Not known, as " + price.doubt()),
                        price.gain()
                                .filter(gain -> gain.isClear() && objective > 0)
                                .map(gain -> Table.number(100 * gain.value() / objective, 2) + "%")
                                .orElse(""),
                        price.perUnit().map(Uncertain::toString).orElse("")));
        return table;
    }
}
