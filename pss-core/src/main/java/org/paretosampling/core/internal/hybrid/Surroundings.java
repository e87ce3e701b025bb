package org.paretosampling.core.internal.hybrid;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.move.Scout;
import org.paretosampling.core.internal.point.Candidate;
import org.paretosampling.core.internal.point.Evaluated;
import org.paretosampling.core.internal.point.Outcome;
import org.paretosampling.core.internal.rule.Repair;

/**
 * Points round a start point that no stage has beaten, at the scale on which it can be improved. A framework's
 * algorithm takes its step sizes from its seeds, and without these would never come near it.
 *
 * @param points best first
 * @param size as a share of each variable's range; 0 if there are no points
 */
record Surroundings(List<Evaluated> points, double size) {
    static final Surroundings NONE = new Surroundings(List.of(), 0);

    private static final int POINTS = 50;

    /** The most evaluations that it takes. */
    static final int COST = Scout.POINTS + POINTS;

    static Surroundings of(
            Evaluated start, Encoding encoding, Repair repair, Evaluator evaluator, UniformRandomProvider random) {
        List<Candidate> scouts = around(start, Scout.POINTS, Scout::size, encoding, repair, random);
        evaluator.evaluate(scouts);
        OptionalInt winner = Scout.winner(start, scouts);
        if (winner.isEmpty()) {
            return NONE;
        }
        double size = Scout.size(winner.getAsInt());
        List<Candidate> near = around(scouts.get(winner.getAsInt()), POINTS, k -> size, encoding, repair, random);
        evaluator.evaluate(near);
        near.add(scouts.get(winner.getAsInt()));
        return new Surroundings(
                near.stream()
                        .filter(point -> !point.isNaN())
                        .sorted(Outcome::compare)
                        .map(Candidate::keep)
                        .toList(),
                size);
    }

    private static List<Candidate> around(
            Outcome centre,
            int count,
            IntToDoubleFunction size,
            Encoding encoding,
            Repair repair,
            UniformRandomProvider random) {
        List<Candidate> points = Stream.generate(() -> new Candidate(encoding))
                .limit(count)
                .collect(Collectors.toCollection(ArrayList::new));
        Scout.draw(centre.keys(), points, size, random);
        points.forEach(repair::apply);
        points.forEach(Candidate::decode);
        return points;
    }
}
