package org.paretosampling.core.internal.hybrid;

import java.util.List;
import java.util.stream.IntStream;
import org.paretosampling.core.internal.encoding.Encoding;
import org.paretosampling.core.internal.engine.Calls;
import org.paretosampling.core.internal.engine.Evaluator;
import org.paretosampling.core.internal.engine.OpenGeneration;
import org.paretosampling.core.internal.engine.Proposal;
import org.paretosampling.core.internal.point.Candidate;

/**
 * Evaluates a stage's generations in an asynchronous run. A generation ends when a worker is free and enough of its
 * outcomes are in. The stage takes the others for failed, and the hybrid gets them when they come.
 */
record Overlapping(Calls calls, Encoding encoding) implements Evaluator {
    @Override
    public void evaluate(List<Candidate> asked) {
        OpenGeneration generation =
                new OpenGeneration(asked.stream().map(this::copy).toList());
        while (generation.hasPointsWaiting()) {
            Proposal next = generation.next();
            calls.start(next.candidate(), next.ended());
        }
        while (!generation.isComplete() && !(calls.hasFreeWorker() && generation.isEnoughToSelect())) {
            calls.await();
        }
        List<Candidate> outcomes = generation.outcomes();
        IntStream.range(0, asked.size()).forEach(k -> asked.get(k).takeOver(outcomes.get(k)));
    }

    /** A call may outlast its generation, so it gets a candidate of its own. */
    private Candidate copy(Candidate asked) {
        Candidate copy = new Candidate(encoding);
        copy.place(asked.values());
        return copy;
    }
}
