/** The paper's problems as plain functions. */
module org.paretosampling.problems {
    requires transitive org.paretosampling.core;
    requires static org.jspecify;

    exports org.paretosampling.problems;
}
