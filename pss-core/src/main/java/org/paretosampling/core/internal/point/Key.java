package org.paretosampling.core.internal.point;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A design's values as the key of a map. They must not change while it is in use. */
@SuppressWarnings("ArrayRecordComponent") // compared by content
public record Key(double[] values) {
    /** A copy in which -0.0 counts as 0.0, as it does in a spreadsheet. */
    public static Key of(double[] values) {
        return new Key(Arrays.stream(values).map(value -> value + 0.0).toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
