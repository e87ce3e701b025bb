package org.paretosampling.core.internal.legacy;

import java.util.List;
import java.util.Optional;
import org.paretosampling.core.Sampling;

/** What a search is made of, as far as the layout of its checkpoint depends on it. */
public sealed interface Outline {
    /** One of our own methods. */
    record Single(String method, int populationSize, Sampling sampling, boolean fullGenerations, boolean models)
            implements Outline {}

    /** A hybrid, with nothing for each stage that is a framework's algorithm. */
    record Hybrid(List<Optional<Single>> stages) implements Outline {}
}
