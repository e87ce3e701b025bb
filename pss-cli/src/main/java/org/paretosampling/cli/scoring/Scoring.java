package org.paretosampling.cli.scoring;

import java.util.List;
import java.util.Map;
import org.paretosampling.cli.study.Framework;
import org.paretosampling.cli.study.Subject;

/**
 * How a study's runs are scored. A study keeps the revision that it began with, so that its figures stay as published.
 *
 * @param given the reference fronts that the user gave, as costs, by the problem's name
 */
public record Scoring(int revision, Map<String, List<double[]>> given) {
    /** That of releases 1.0.0 and 1.1.0, which knew no fronts in jMetal, and took a known nadir as the reference point. */
    public static final int FIRST = 1;

    public static final int CURRENT = 2;

    public static final Scoring USUAL = new Scoring(CURRENT, Map.of());

    public boolean isCurrent() {
        return revision == CURRENT;
    }

    public ReferenceFront frontOf(Framework framework, Subject.Facts problem) {
        List<double[]> own = given.get(problem.name());
        if (own != null) {
            return new ReferenceFront("the given reference front", own, List.of());
        }
        return isCurrent()
                ? KnownFronts.of(framework, problem)
                : new ReferenceFront("the reference front", problem.reference(), List.of());
    }

    /** How far the reference point lies from the ideal point, in units of the front's range. */
    public double reach(boolean knownFront) {
        return isCurrent() || !knownFront ? 1.1 : 1;
    }

    /** The range of an objective on a front. A front that is flat in it needs some other scale. */
    public double range(double least, double most) {
        double size = isCurrent() ? Math.max(Math.abs(least), Math.abs(most)) : 1;
        return most - least > 1e-9 * size ? most - least : size > 0 ? size : 1;
    }
}
