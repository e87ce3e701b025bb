package org.paretosampling.benchmarks.problem;

import java.util.Random;

/** Ways to disturb the error of a call. The last three are the severe noises of COCO's noisy suite. */
public enum Noise {
    ADDED("Added"),
    RELATIVE("Relative"),
    GAUSSIAN("Gaussian"),
    UNIFORM("Uniform"),
    CAUCHY("Cauchy");

    private final String title;

    Noise(String title) {
        this.title = title;
    }

    /** The instance with this noise. It is still scored by its true error. */
    public Task on(Targets.Instance instance, long seed) {
        Task exact = instance.task();
        Random random = new Random(seed);
        int n = exact.space().dimension();
        return exact.reporting(
                x -> instance.optimum() + disturb(exact.objective().applyAsDouble(x) - instance.optimum(), n, random));
    }

    private double disturb(double error, int n, Random random) {
        return switch (this) {
            case ADDED -> error + random.nextGaussian();
            case RELATIVE -> error * Math.exp(random.nextGaussian() / 2);
            case GAUSSIAN -> error * Math.exp(random.nextGaussian());
            case UNIFORM ->
                error
                        * random.nextDouble()
                        * Math.max(
                                1, Math.pow(1e9 / (Math.abs(error) + 1e-99), (0.49 + 1.0 / n) * random.nextDouble()));
            case CAUCHY ->
                error
                        + Math.max(
                                0,
                                1000
                                        + (random.nextDouble() < 0.2
                                                ? random.nextGaussian() / Math.abs(random.nextGaussian())
                                                : 0));
        };
    }

    @Override
    public String toString() {
        return title;
    }
}
