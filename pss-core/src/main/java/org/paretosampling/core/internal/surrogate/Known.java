package org.paretosampling.core.internal.surrogate;

import org.paretosampling.core.internal.point.Evaluated;

/** A remembered point, with its place in the models' coordinates. */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Known(Evaluated point, double[] x) {}
