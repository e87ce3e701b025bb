/** PSS and APSS with no framework. Only this project's own modules see the internal packages. */
@SuppressWarnings({"module", "requires-automatic"}) // those modules are built later; some libraries have no descriptor
module org.paretosampling.core {
    requires static org.jspecify;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.rng.api;
    requires org.apache.commons.rng.core;
    requires org.apache.commons.rng.sampling;

    exports org.paretosampling.core;
    exports org.paretosampling.core.internal.check to
            org.paretosampling.problems,
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.io to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.encoding to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.point to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.rule to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.engine to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.journal to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.parallel to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.method to
            org.paretosampling.moea;
    exports org.paretosampling.core.internal.hybrid to
            org.paretosampling.moea;

    // The adapter passes these on to its framework, whose instrumenter reads an algorithm's fields.
    opens org.paretosampling.core to
            org.paretosampling.moea;
    opens org.paretosampling.core.internal.engine to
            org.paretosampling.moea;
}
