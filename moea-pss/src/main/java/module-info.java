/** PSS, APSS and hybrids for MOEA Framework. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // the framework has no descriptor
module org.paretosampling.moea {
    requires transitive moeaframework;
    requires transitive org.paretosampling.problems;
    requires static org.jspecify;

    // What the framework needs, and cannot ask for without a descriptor.
    requires java.compiler;
    requires java.desktop;
    requires java.logging;
    requires java.prefs;
    requires java.sql;
    requires org.apache.commons.cli;
    requires org.apache.commons.io;
    requires org.apache.commons.lang3;
    requires org.apache.commons.text;

    exports org.paretosampling.moea;

    provides org.moeaframework.core.spi.AlgorithmProvider with
            org.paretosampling.moea.PSSProvider;
    provides org.moeaframework.core.spi.ProblemProvider with
            org.paretosampling.moea.PaperProblemProvider;
}
