package org.paretosampling.core;

/** The direction of an objective. */
public enum Goal {
    MINIMIZE,
    MAXIMIZE
}
