package org.paretosampling.jmetal;

import java.io.Serializable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.solution.Solution;

/** Builds a new classic or component algorithm each time that a hybrid starts the stage. */
@FunctionalInterface
public interface StageFactory<S extends Solution<?>> extends Serializable {
    Algorithm<?> create(StageContext<S> context);
}
