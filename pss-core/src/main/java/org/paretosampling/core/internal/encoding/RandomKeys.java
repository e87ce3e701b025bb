package org.paretosampling.core.internal.encoding;

import java.util.Arrays;
import org.paretosampling.core.Variable;

/** Variables that give each item a key and read the items in the order of their keys. */
abstract class RandomKeys implements Coder {
    private static final int INDEX_BITS = 20;

    final int items;
    private final long[] order;

    RandomKeys(int items) {
        this.items = items;
        this.order = new long[items];
    }

    /** Packs each key above its item's number, so that a primitive sort orders the items. */
    final void sort(double[] keys, int k) {
        for (int item = 0; item < items; item++) {
            order[item] = ((long) (keys[k + item] * 0x1p42) << INDEX_BITS) | item;
        }
        Arrays.sort(order);
    }

    final int itemAt(int position) {
        return (int) (order[position] & ((1 << INDEX_BITS) - 1));
    }

    static final class Permutation extends RandomKeys {
        Permutation(int items) {
            super(items);
        }

        @Override
        public int keyCount() {
            return items;
        }

        @Override
        public long levels(int key) {
            return items;
        }

        @Override
        public void decode(double[] keys, int k, double[] values, int v) {
            sort(keys, k);
            for (int position = 0; position < items; position++) {
                values[v + position] = itemAt(position);
            }
        }

        @Override
        public void encode(double[] values, int v, double[] keys, int k) {
            for (int position = 0; position < items; position++) {
                int item = Math.max(0, Math.min(items - 1, (int) values[v + position]));
                keys[k + item] = Coder.middle(position, items);
            }
        }
    }

    /** The first items are the members. One more key says how many, where the size is free. */
    static final class Subset extends RandomKeys {
        private final int minSize;
        private final int sizes;

        Subset(Variable.Subset subset) {
            super(subset.width());
            minSize = subset.minSize();
            sizes = subset.maxSize() - minSize + 1;
        }

        @Override
        public int keyCount() {
            return sizes > 1 ? items + 1 : items;
        }

        @Override
        public long levels(int key) {
            return key < items ? 2 : sizes;
        }

        @Override
        public void decode(double[] keys, int k, double[] values, int v) {
            sort(keys, k);
            long size = minSize + (sizes > 1 ? Coder.cell(keys[k + items], sizes) : 0);
            for (int position = 0; position < items; position++) {
                values[v + itemAt(position)] = position < size ? 1 : 0;
            }
        }

        @Override
        public void encode(double[] values, int v, double[] keys, int k) {
            int size = 0;
            for (int item = 0; item < items; item++) {
                boolean member = values[v + item] == 1;
                keys[k + item] = Coder.middle(member ? 0 : 1, 2);
                size += member ? 1 : 0;
            }
            if (sizes > 1) {
                keys[k + items] = Coder.middle(size - minSize, sizes);
            }
        }
    }
}
