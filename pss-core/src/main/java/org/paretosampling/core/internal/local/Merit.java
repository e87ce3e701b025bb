package org.paretosampling.core.internal.local;

/**
 * Weighs the cost against the violations along one step, with a penalty for each constraint as in Han (1977) and Powell
 * (1978). Along a restoring step only the violations count.
 *
 * @param margins how far inside each constraint the step aims
 * @param noise the change of merit that means nothing
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Merit(Models models, Models.Step step, double[] penalties, double[] margins, double noise) {
    private static final double SAFETY = 1.5;

    /** A penalty stays above its multiplier, and otherwise sinks towards it. */
    static Merit of(Models models, Models.Step step, double[] earlier, double[] margins, double[] noises) {
        if (step.restoring()) {
            return new Merit(models, step, earlier, margins, 0);
        }
        double[] penalties = earlier.clone();
        double noise = noises[0];
        for (int i : models.modelled) {
            double needed = SAFETY * step.multipliers()[i];
            penalties[i] = Math.max(needed, (earlier[i] + needed) / 2);
            noise += penalties[i] * noises[i];
        }
        return new Merit(models, step, penalties, margins, noise);
    }

    double of(Sample sample) {
        return models.isWall(sample) ? Double.POSITIVE_INFINITY : of(sample.y());
    }

    private double of(double[] y) {
        double merit = step.restoring() ? 0 : y[0];
        double[] raised = models.withMargins(y, i -> margins[i]);
        for (int i : models.modelled) {
            double excess = raised[i] > 0 ? raised[i] : 0;
            merit += step.restoring() ? Math.pow(excess / models.norms[i], 2) : penalties[i] * excess;
        }
        return Double.isNaN(merit) ? Double.POSITIVE_INFINITY : merit;
    }

    double atStart() {
        return of(models.here.y());
    }

    /** What the whole step would gain if all outputs were linear. */
    double promise() {
        return atStart() - of(models.expected(step.move()));
    }
}
