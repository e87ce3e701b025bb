package org.paretosampling.core.internal.hybrid;

import java.util.function.Function;
import org.paretosampling.core.internal.engine.Settings;

/** The recipe for one stage of a hybrid. A stage may be started several times in a run. */
public sealed interface Stage {
    String name();

    /** How messages refer to the stage at this index. */
    static String label(int index, String name) {
        return "stage " + (index + 1) + " (" + name + ")";
    }

    /** One of our own methods. */
    record Own(Settings settings) implements Stage {
        public Own {
            Settings.requireNoisyFits("a hybrid", settings.noisy());
        }

        @Override
        public String name() {
            return settings.method().toString();
        }
    }

    /** An algorithm of a framework, which the adapter starts for a guest. */
    record Foreign(String name, Function<Guest, Partner> launcher) implements Stage {}
}
