package org.paretosampling.cli.study;

import java.security.CodeSource;
import java.util.Collection;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.paretosampling.moea.internal.property.Vocabulary;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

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

    /** The release on the class path, by its jar's name. */
    public String version() {
        CodeSource source = (this == MOEA ? AlgorithmFactory.class : JMetalRandom.class)
                .getProtectionDomain()
                .getCodeSource();
        Matcher version = Pattern.compile("-(\\d[\\w.-]*)\\.jar$")
                .matcher(source == null ? "" : source.getLocation().getPath().replaceAll(".*/", ""));
        return version.find() ? version.group(1) : "unknown";
    }

    public String title() {
        return this == MOEA ? "MOEA Framework" : "jMetal";
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
