package org.paretosampling.examples.moea;

import org.moeaframework.core.spi.ProblemFactory;
import org.paretosampling.core.Limit;
import org.paretosampling.moea.APSS;

/** A beam of five sections under limits that need no simulation. No call is spent on a design that breaks one. */
public final class CostlyDesign {
    private CostlyDesign() {}

    public static void main(String[] arguments) {
        APSS apss = new APSS(ProblemFactory.getInstance().getProblem("CantileverBeam"));
        apss.addRule("taper", x -> x[0] - x[4], Limit.between(0, 3));
        apss.addRule("joint", x -> x[1] - x[2], Limit.equalTo(0, 1e-6));
        apss.run(200);
        apss.getResult().display();
    }
}
