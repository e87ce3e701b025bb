package org.paretosampling.core.internal.ablation;

/** The parts of APSS that the ablation benchmark switches off one at a time. Users always get all of them. */
public enum Mechanism {
    CORRECTIONS,
    NOISE_PROBE,
    FIRST_CURVATURE,
    SELF_SCALING,
    RIPPLES,
    FRESH_STARTS,
    HAND_OVER,
    WIDTHS,
    ORIENTATION,
    WORSE_HALF,
    MIRRORED_PAIRS,
    RIGHT_ANGLES,
    REDRAWS,
    GROWING_POPULATION,
    REFINEMENT,
    ZOOM,
    NO_REPEATS,
    DISCRETE_FLOOR,
    NEIGHBOUR_STARTS,
    FRONT_REDRAW,
    FRONT_WINDOW,
    FRONT_SPAN,
    FRONT_HOP,
    FRONT_BORROW,
    FRONT_EDGE,
    FRONT_ALONG,
    FRONT_NEIGHBOURS,
    FRONT_SECTORS,
    FRONT_RELAXED
}
