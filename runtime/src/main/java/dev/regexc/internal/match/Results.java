package dev.regexc.internal.match;

import dev.regexc.internal.Nullable;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Matches, records or tokens that are found as their stream is consumed. */
public final class Results<T> extends Spliterators.AbstractSpliterator<T> {
    private final Supplier<@Nullable T> next;
    private boolean done;

    private Results(Supplier<@Nullable T> next) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.next = next;
    }

    /** The results that a supplier gives, until it gives null. */
    public static <T> Stream<T> stream(Supplier<@Nullable T> next) {
        return StreamSupport.stream(new Results<>(next), false);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        T result = done ? null : next.get();
        done = result == null;
        if (!done) {
            action.accept(result);
        }
        return !done;
    }
}
