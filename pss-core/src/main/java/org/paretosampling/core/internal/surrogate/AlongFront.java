package org.paretosampling.core.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretosampling.core.internal.ablation.Mechanism;
import org.paretosampling.core.internal.engine.Schedule;
import org.paretosampling.core.internal.engine.Strategy;
import org.paretosampling.core.internal.io.State;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Front;
import org.paretosampling.core.internal.point.Outcome;

/**
 * For several objectives: the whole domain, with models fitted to well-spread points. It seeks the front's ends for as long
 * as the front grows, and now and then afterwards. Otherwise it fills the largest gaps.
 */
final class AlongFront implements Focus {
    private static final int MOST_POINTS = 100;
    private static final double GROWTH = 1.1;
    private static final double SHARE_FOR_ENDS = 0.15;

    /** Evaluations for each coordinate. */
    private static final int LONG_RUN = 300;

    private final Workshop shop;
    private final Strategy.Context context;

    /** The front's extent in each objective when the latest generation was drawn. */
    private double[] extents = {};

    AlongFront(Workshop shop) {
        this.shop = shop;
        this.context = shop.context();
    }

    /** Early models can lead the whole front into a deceptive basin, so a long run is left to others for its first half. */
    @Override
    public boolean isResting() {
        Schedule schedule = context.schedule();
        boolean isLong = !schedule.isTimed() && schedule.length() / shop.axes().size() >= LONG_RUN;
        return isLong && schedule.progress() < 0.5;
    }

    @Override
    public void draw(List<Candidate> generation) {
        List<Evaluated> front = context.archive().members();
        List<Known> remembered = shop.remembered();
        shop.effort()
                .add(remembered.size()
                        * (5.0 * front.size() + MOST_POINTS * (3.0 + shop.axes().size())));
        Forecast forecast = shop.outputs()
                .fit(Training.spread(
                        remembered,
                        known -> front.stream().noneMatch(member -> member.beats(known.point())),
                        MOST_POINTS));
        Aim aim = forecast.costs().isEmpty()
                ? new Aim.Lower(Double.NaN)
                : new Gaps(
                        forecast.costs(),
                        feasibleCosts(front.stream()),
                        feasibleCosts(Stream.concat(front.stream(), context.memory().points().stream())),
                        seeksEnds(),
                        shop.effort());
        List<double[]> leaders =
                front.stream().map(member -> shop.known(member).x()).toList();
        Infill infill = new Infill(shop, forecast, aim, leaders);
        Box whole = Box.around(leaders.get(0), 1, shop.axes());
        generation.forEach(candidate -> infill.fill(candidate, whole));
    }

    private boolean seeksEnds() {
        double[] before = extents;
        Front front = new Front();
        front.setTo(context.archive());
        extents = front.extents();
        boolean growing = before.length == 0
                || IntStream.range(0, extents.length).anyMatch(i -> extents[i] >= GROWTH * before[i]);
        return (growing || context.random().nextDouble() < SHARE_FOR_ENDS)
                && shop.mechanisms().contains(Mechanism.ENDS);
    }

    private static List<double[]> feasibleCosts(Stream<Evaluated> points) {
        return points.filter(Outcome::isFeasible)
                .map(Outcome::costs)
                .filter(costs -> Arrays.stream(costs).allMatch(Double::isFinite))
                .toList();
    }

    @Override
    public void sync(State state) {
        extents = state.syncResizing(extents);
    }
}
