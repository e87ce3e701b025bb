package org.paretosampling.moea.internal.run;

import java.util.List;
import org.moeaframework.analysis.runtime.Instrumenter;
import org.paretosampling.core.SearchSpace;

/** The framework's {@link Instrumenter} reads every field of an algorithm, and fails on a closed module. */
public final class Instrumentation {
    private Instrumentation() {}

    /** Opens to the framework whatever is open to this adapter. On the class path, that changes nothing. */
    public static void allow() {
        Module adapter = Instrumentation.class.getModule();
        for (Module module : List.of(adapter, SearchSpace.class.getModule())) {
            module.getPackages().stream()
                    .filter(name -> module.isOpen(name, adapter))
                    .forEach(name -> module.addOpens(name, Instrumenter.class.getModule()));
        }
    }
}
