package org.paretosampling.core.internal.local;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The result of a part of a descent's move, or else the points that must be evaluated before it has one. */
sealed interface Reply<T> {
    record Known<T>(T value) implements Reply<T> {}

    /** {@code likely} gives what will probably be asked next, for the spare places of a generation. */
    record Question<T>(List<double[]> needed, Supplier<List<double[]>> likely) implements Reply<T> {}

    static <T> Reply<T> of(T value) {
        return new Known<>(value);
    }

    /** Goes on with the result if there is one, and otherwise passes the question up. */
    default <U> Reply<U> then(Function<T, Reply<U>> rest) {
        if (this instanceof Question<T> question) {
            return new Question<>(question.needed(), question.likely());
        }
        return rest.apply(((Known<T>) this).value());
    }

    default <U> Reply<U> map(Function<T, U> rest) {
        return then(value -> of(rest.apply(value)));
    }
}
