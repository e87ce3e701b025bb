package org.paretosampling.core.internal.adaptive;

/** Arithmetic on plain arrays, in place. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    static void addTo(double[] sum, double factor, double[] vector) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * vector[j];
        }
    }

    static void scale(double[] vector, double factor) {
        for (int j = 0; j < vector.length; j++) {
            vector[j] *= factor;
        }
    }

    /** Adds a step to a fading sum of steps, in a way that keeps the variance of independent ones. */
    static void extendPath(double[] path, double decay, double[] step) {
        scale(path, 1 - decay);
        addTo(path, Math.sqrt(decay * (2 - decay)), step);
    }

    static double[] quotient(double[] a, double[] b) {
        double[] quotient = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            quotient[j] = a[j] / b[j];
        }
        return quotient;
    }
}
