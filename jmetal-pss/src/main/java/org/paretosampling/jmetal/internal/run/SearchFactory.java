package org.paretosampling.jmetal.internal.run;

import java.io.Serializable;
import org.paretosampling.core.SearchSpace;
import org.paretosampling.core.internal.engine.Search;
import org.paretosampling.core.internal.rule.Rules;
import org.paretosampling.jmetal.internal.solution.SolutionCodec;
import org.uma.jmetal.solution.Solution;

/** Makes the search of one run. */
public interface SearchFactory<S extends Solution<?>> extends Serializable {
    Search create(SolutionCodec<S> codec, SearchSpace space, Rules rules, long seed);
}
