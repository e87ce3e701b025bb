package org.paretosampling.core.internal.engine;

import org.paretosampling.core.internal.point.Candidate;

/** A point that is drawn, and what is to be done once its call has ended. */
public record Proposal(Candidate candidate, Runnable ended) {}
