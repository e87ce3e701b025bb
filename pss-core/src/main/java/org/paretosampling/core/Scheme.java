package org.paretosampling.core;

import java.util.Arrays;
import java.util.Locale;
import org.paretosampling.core.internal.check.Names;

/** How the stages of a hybrid share a run. */
public enum Scheme {
    /** One after another, each starting from the good points so far. */
    SEQUENTIAL,
    /** In turns of one generation, passing on their best points. */
    PARALLEL;

    /** The scheme of this name, in any letter case. */
    public static Scheme named(String name) {
        return Names.pick("scheme", name, Arrays.asList(values()));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
