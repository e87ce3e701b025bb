package org.paretosampling.jmetal;

import java.io.Serializable;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.jmetal.internal.SolutionCodec;
import org.uma.jmetal.solution.Solution;

/** Makes the search of one run. */
interface SearchFactory<S extends Solution<?>> extends Serializable {
    Search create(SolutionCodec<S> codec, long seed);
}
