package org.paretosampling.core.internal.noisy;

import java.util.Arrays;
import org.paretosampling.core.internal.io.State;

/** What repeated calls gave for one output. The numbers are kept sorted, so the order of the calls changes nothing. */
final class Sample {
    private double[] sorted = {};

    /** NaN stands for no value, and is left out. */
    void add(double value) {
        if (!Double.isNaN(value)) {
            int found = Arrays.binarySearch(sorted, value);
            int place = found >= 0 ? found : -found - 1;
            sorted = Arrays.copyOf(sorted, sorted.length + 1);
            System.arraycopy(sorted, place, sorted, place + 1, sorted.length - 1 - place);
            sorted[place] = value;
        }
    }

    int size() {
        return sorted.length;
    }

    double mean() {
        return mean(0);
    }

    /** The mean after the outer quarters are pulled in (winsorised), so that a few wild calls decide nothing. */
    double robustMean() {
        return mean(outerQuarter());
    }

    /** The sum of the squared deviations from the mean; 0 if there is none to measure. */
    double squares() {
        return squares(0);
    }

    /** The same after the outer quarters are pulled in, scaled so that both agree for normal noise. */
    double robustSquares() {
        int outer = sorted.length > 3 ? outerQuarter() : 0;
        return outer == 0 ? squares(0) : squares(outer) * (sorted.length - 1) / (sorted.length - 1 - 2 * outer);
    }

    private int outerQuarter() {
        return (sorted.length + 1) / 4;
    }

    private double pulledIn(int k, int outer) {
        return sorted[Math.max(outer, Math.min(sorted.length - 1 - outer, k))];
    }

    /** Equal values give exactly that value, so that an output without noise can lie on its very limit. */
    private double mean(int outer) {
        if (sorted.length == 0) {
            return Double.NaN;
        } else if (sorted[outer] == sorted[sorted.length - 1 - outer]) {
            return sorted[outer];
        }
        double mean = 0;
        for (int k = 0; k < sorted.length; k++) {
            mean += pulledIn(k, outer) / sorted.length;
        }
        return mean;
    }

    private double squares(int outer) {
        double mean = mean(outer);
        double squares = 0;
        for (int k = 0; k < sorted.length; k++) {
            squares += (pulledIn(k, outer) - mean) * (pulledIn(k, outer) - mean);
        }
        return Double.isFinite(squares) ? squares : 0;
    }

    /** By how many standard deviations this sample ranks lower than the other (Mann and Whitney, 1947). */
    double leadOver(Sample other) {
        double lead = 0;
        for (double own : sorted) {
            for (double theirs : other.sorted) {
                lead += Double.compare(theirs, own) / 2.0;
            }
        }
        return lead == 0 ? 0 : lead / Math.sqrt((size() + other.size() + 1.0) * size() * other.size() / 12);
    }

    /** By how many standard errors its robust mean is lower than the other's; NaN if the two are too small to tell. */
    double gapTo(Sample other) {
        double variance = (robustSquares() + other.robustSquares()) / (size() + other.size() - 2);
        return (other.robustMean() - robustMean()) / Math.sqrt(variance * (1.0 / size() + 1.0 / other.size()));
    }

    void sync(State state) {
        sorted = state.syncResizing(sorted);
    }
}
