package org.paretosampling.examples.jmetal;

import org.paretosampling.core.Limit;
import org.paretosampling.jmetal.APSSBuilder;
import org.paretosampling.jmetal.PaperProblems;

/** A beam of five sections under limits that need no simulation. No call is spent on a design that breaks one. */
public final class CostlyDesign {
    private CostlyDesign() {}

    public static void main(String[] arguments) {
        var apss = new APSSBuilder<>(PaperProblems.doubleProblem("CantileverBeam"))
                .addRule("taper", x -> x[0] - x[4], Limit.between(0, 3))
                .addRule("joint", x -> x[1] - x[2], Limit.equalTo(0, 1e-6))
                .setMaxEvaluations(200)
                .build();
        apss.run();
        System.out.println(apss.result());
    }
}
