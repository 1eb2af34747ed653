package org.panelbase.datasheet.draft;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A value that was read from a sheet.
 *
 * @param source the row, line or remark that it is printed in
 * @param doubt why it needs a look; null if it is certain
 */
public record Found<T, S>(T value, S source, @Nullable String doubt) {
    public Found(T value, S source) {
        this(value, source, null);
    }

    /** From the first of the sources that gives a value. */
    public static <T, S> Optional<Found<T, S>> first(
            List<S> sources, Function<S, Optional<T>> reading, @Nullable String doubt) {
        return sources.stream()
                .flatMap(source -> reading.apply(source).map(value -> new Found<>(value, source, doubt)).stream())
                .findFirst();
    }

    public static <T, S> Optional<Found<T, S>> first(List<S> sources, Function<S, Optional<T>> reading) {
        return first(sources, reading, null);
    }

    /** A value that follows from this one, and so has its source and its doubt. */
    public <U> Found<U, S> with(U other) {
        return new Found<>(other, source, doubt);
    }
}
