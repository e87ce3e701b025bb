package org.paretosampling.core.internal.encoding;

import java.math.BigDecimal;
import java.util.List;
import org.paretosampling.core.Variable;

/** Translates one variable between keys in [0, 1], from index {@code k}, and values, from index {@code v}. */
interface Coder {
    /** The number of keys; none for a fixed variable. */
    int keyCount();

    /** The number of values that one of the keys tells apart, or 0 if it is continuous. */
    long levels(int key);

    /** For a continuous key, the least change that is sure to change the value. */
    default double resolution() {
        return 0;
    }

    void decode(double[] keys, int k, double[] values, int v);

    /** Writes the keys in the middle of those that give these values. */
    void encode(double[] values, int v, double[] keys, int k);

    static Coder of(Variable variable) {
        if (variable instanceof Variable.Real real) {
            return real.lower() == real.upper() ? new Fixed(real.lower()) : new Real(real.lower(), real.upper());
        } else if (variable instanceof Variable.Stepped stepped) {
            return Stepped.of(stepped);
        } else if (variable instanceof Variable.OneOf list) {
            return list.values().size() == 1 ? new Fixed(list.values().get(0)) : new OneOf(list.values());
        } else if (variable instanceof Variable.Bits) {
            return new Bits(variable.width());
        } else if (variable instanceof Variable.Subset subset) {
            return new RandomKeys.Subset(subset);
        }
        return new RandomKeys.Permutation(variable.width());
    }

    /** The same variable with keys that are even in its logarithm. */
    static Coder logarithmic(Coder plain) {
        if (plain instanceof Real real) {
            return new LogReal(real.lower(), real.upper());
        }
        return plain instanceof Stepped stepped ? LogStepped.of(stepped) : plain;
    }

    /** Which of some equally wide cells holds the key. */
    static long cell(double key, long cells) {
        return Math.min(cells - 1, (long) (key * cells));
    }

    /** The key in the middle of a cell, or of the nearest cell. */
    static double middle(long cell, long cells) {
        return (Math.max(0, Math.min(cells - 1, cell)) + 0.5) / cells;
    }

    /** A variable of one value and one key. */
    interface Scalar extends Coder {
        double value(double key);

        double key(double value);

        @Override
        default int keyCount() {
            return 1;
        }

        @Override
        default void decode(double[] keys, int k, double[] values, int v) {
            values[v] = value(keys[k]);
        }

        @Override
        default void encode(double[] values, int v, double[] keys, int k) {
            keys[k] = key(values[v]);
        }
    }

    record Real(double lower, double upper) implements Scalar {
        @Override
        public double resolution() {
            return Math.max(Math.ulp(0.5), Math.ulp(Math.max(-lower, upper)) / (upper - lower));
        }

        @Override
        public long levels(int key) {
            return 0;
        }

        @Override
        public double value(double key) {
            return Math.min(upper, lower + key * (upper - lower));
        }

        @Override
        public double key(double value) {
            return Math.max(0, Math.min(1, (value - lower) / (upper - lower)));
        }
    }

    record LogReal(double lower, double upper) implements Scalar {
        @Override
        public long levels(int key) {
            return 0;
        }

        private double span() {
            return StrictMath.log(upper) - StrictMath.log(lower);
        }

        @Override
        public double resolution() {
            return Math.max(Math.ulp(0.5), 2 * Math.ulp(1 + Math.max(-Math.log(lower), Math.log(upper))) / span());
        }

        @Override
        public double value(double key) {
            return key >= 1
                    ? upper
                    : key <= 0
                            ? lower
                            : Math.max(lower, Math.min(upper, StrictMath.exp(StrictMath.log(lower) + key * span())));
        }

        @Override
        public double key(double value) {
            return value > lower ? Math.min(1, (StrictMath.log(value) - StrictMath.log(lower)) / span()) : 0;
        }
    }

    /** A logarithmic real that is rounded to the grid. It reaches past both ends, so that they get their share. */
    record LogStepped(Stepped grid, LogReal real) implements Scalar {
        static Coder of(Stepped grid) {
            double half = grid.step() / grid.scale() / 2;
            return new LogStepped(
                    grid, new LogReal(Math.max(grid.value(0) - half, grid.value(0) / 2), grid.value(1) + half));
        }

        @Override
        public long levels(int key) {
            return grid.count();
        }

        @Override
        public double value(double key) {
            return grid.value(grid.key(real.value(key)));
        }

        @Override
        public double key(double value) {
            return real.key(grid.value(grid.key(value)));
        }
    }

    /** Counts in units of 1/scale, so that three steps of 0.1 give 0.3 and not 0.30000000000000004. */
    record Stepped(double first, double step, double scale, long count, double upper) implements Scalar {
        static Coder of(Variable.Stepped variable) {
            BigDecimal lower = BigDecimal.valueOf(variable.lower()).stripTrailingZeros();
            BigDecimal step = BigDecimal.valueOf(variable.step()).stripTrailingZeros();
            int decimals = Math.max(0, Math.max(lower.scale(), step.scale()));
            int digits = decimals <= 9 ? decimals : 0;
            long count = 1 + (long) ((variable.upper() - variable.lower()) / variable.step() + 1e-9);
            if (count == 1) {
                return new Fixed(variable.lower());
            }
            return new Stepped(
                    lower.movePointRight(digits).doubleValue(),
                    step.movePointRight(digits).doubleValue(),
                    Math.pow(10, digits),
                    count,
                    variable.upper());
        }

        @Override
        public long levels(int key) {
            return count;
        }

        @Override
        public double value(double key) {
            return Math.min(upper, (first + cell(key, count) * step) / scale);
        }

        @Override
        public double key(double value) {
            return middle(Math.round((value * scale - first) / step), count);
        }
    }

    record OneOf(List<Double> allowed) implements Scalar {
        @Override
        public long levels(int key) {
            return allowed.size();
        }

        @Override
        public double value(double key) {
            return allowed.get((int) cell(key, allowed.size()));
        }

        @Override
        public double key(double value) {
            return middle(allowed.indexOf(value), allowed.size());
        }
    }

    record Bits(int keyCount) implements Coder {
        @Override
        public long levels(int key) {
            return 2;
        }

        @Override
        public void decode(double[] keys, int k, double[] values, int v) {
            for (int j = 0; j < keyCount; j++) {
                values[v + j] = keys[k + j] < 0.5 ? 0 : 1;
            }
        }

        @Override
        public void encode(double[] values, int v, double[] keys, int k) {
            for (int j = 0; j < keyCount; j++) {
                keys[k + j] = middle((long) values[v + j], 2);
            }
        }
    }

    record Fixed(double value) implements Coder {
        @Override
        public int keyCount() {
            return 0;
        }

        @Override
        public long levels(int key) {
            return 1;
        }

        @Override
        public void decode(double[] keys, int k, double[] values, int v) {
            values[v] = value;
        }

        @Override
        public void encode(double[] values, int v, double[] keys, int k) {}
    }
}
