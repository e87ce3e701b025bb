package org.paretosampling.problems;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import org.paretosampling.core.internal.check.Warnings;

/** Reads and checks the organisers' data files. It has no licence, so users bring their own copy. */
record CecData(Path location) {
    static final String ADVICE =
            "Get CEC17_fast_pow-C++.zip from https://github.com/P-N-Suganthan/CEC2017-BoundContrained" + " and point -D"
                    + Problems.CEC_DATA_PROPERTY
                    + " (or --cec-data) at the zip, at its unpacked folder or at input_data";

    private static final int NUMBERS_IN_A_CENTRE = 100;

    // The files hold more components than any function uses.
    private static final int COMPONENTS = 10;
    private static final int COMPONENTS_IN_THE_PLANE = 8;

    /** CRC-32 of each shift file's first number as a float. Other years' competitions use the same file names. */
    private static final List<Integer> FINGERPRINTS = List.of(
            0x6b6f811f,
            0xf7176ff4,
            0x62a1d527,
            0x50fce0f7,
            0x22e3b112,
            0xb3245f72,
            0x76c7b41a,
            0x505eade9,
            0xbabc1d69,
            0xdea4f598);

    double[][] centres(int function, int count) {
        NumberFile file = open("shift_data_" + function + ".txt");
        double[][] centres = file.rows(count, NUMBERS_IN_A_CENTRE, COMPONENTS);
        CRC32 crc = new CRC32();
        crc.update(
                ByteBuffer.allocate(Float.BYTES).putFloat((float) centres[0][0]).array());
        if ((int) crc.getValue() != FINGERPRINTS.get(function - CecComposition.FIRST)) {
            Warnings.warn(file.name() + " is not the file of CEC 2017, so results will not be comparable. " + ADVICE);
        }
        return centres;
    }

    double[][] matrices(int function, int n, int count) {
        return open("M_" + function + "_D" + n + ".txt")
                .rows(count * n, n, n * (n == 2 ? COMPONENTS_IN_THE_PLANE : COMPONENTS));
    }

    /** The permutations end to end, counted from 0. */
    int[] permutations(int function, int n, int count) {
        List<NumberFile.Entry> entries =
                open("shuffle_data_" + function + "_D" + n + ".txt").entries(count * n);
        Set<Double> seen = new HashSet<>();
        for (int i = 0; i < entries.size(); i++) {
            NumberFile.Entry entry = entries.get(i);
            if (i % n == 0) {
                seen.clear();
            }
            if (entry.value() != Math.rint(entry.value())
                    || entry.value() < 1
                    || entry.value() > n
                    || !seen.add(entry.value())) {
                throw entry.refuse("entry " + (i + 1) + " does not fit a permutation of 1 to " + n);
            }
        }
        return entries.stream().mapToInt(entry -> (int) entry.value() - 1).toArray();
    }

    private NumberFile open(String name) {
        try {
            return DataLocator.find(location, name)
                    .orElseThrow(() -> new IllegalArgumentException(name + " is not in " + location + ". " + ADVICE));
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "cannot read " + name + " from " + location + ": " + e + ". " + ADVICE, e);
        }
    }
}
