package org.paretosampling.cli.study;

import java.util.Collection;
import java.util.Locale;
import org.paretosampling.moea.internal.property.Vocabulary;

/** The two frameworks in which a study can run. */
public enum Framework {
    MOEA,
    JMETAL;

    /** The problem of this name, or of this class. */
    public Subject load(String name, ClassLoader classes) {
        return this == MOEA ? MoeaSubject.load(name, classes) : JMetalSubject.load(name, classes);
    }

    public Collection<String> algorithms() {
        return this == MOEA ? Vocabulary.algorithms() : JMetalAlgorithms.names();
    }

    /** The framework's own problems. */
    public Collection<String> problems() {
        return this == MOEA ? MoeaSubject.problems() : JMetalSubject.problems().keySet();
    }

    public String title() {
        return this == MOEA ? "MOEA Framework" : "jMetal";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
