package org.paretosampling.core.internal.hybrid;

/** A framework's algorithm at work in a hybrid. It gets every evaluation from its {@link Guest}. */
public interface Partner {
    /** Runs about one generation, and tells whether the algorithm wants to go on. */
    boolean step();

    default void close() {}
}
