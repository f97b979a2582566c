package dev.regexc.internal.match;

import dev.regexc.internal.Nullable;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Matches, records or tokens that are found as their stream is consumed. */
public abstract class Results<T> extends Spliterators.AbstractSpliterator<T> {
    private boolean done;

    protected Results() {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
    }

    /** The next result, or null after the last. */
    protected abstract @Nullable T next();

    @Override
    public final boolean tryAdvance(Consumer<? super T> action) {
        T result = done ? null : next();
        done = result == null;
        if (result != null) {
            action.accept(result);
        }
        return !done;
    }

    public final Stream<T> stream() {
        return StreamSupport.stream(this, false);
    }
}
