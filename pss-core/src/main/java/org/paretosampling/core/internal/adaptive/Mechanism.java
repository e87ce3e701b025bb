package org.paretosampling.core.internal.adaptive;

/** The parts of APSS that the ablation benchmark switches off one at a time. Users always get all of them. */
public enum Mechanism {
    WIDTHS,
    ORIENTATION,
    WORSE_HALF,
    MIRRORED_PAIRS,
    RIGHT_ANGLES,
    REDRAWS,
    GROWING_POPULATION,
    NO_REPEATS,
    DISCRETE_FLOOR,
    FRONT_REDRAW,
    FRONT_WINDOW,
    FRONT_SPAN,
    FRONT_HOP,
    FRONT_BORROW
}
