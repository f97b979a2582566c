package dev.regexc.compiler.plan;

import dev.regexc.internal.Nullable;
import java.util.function.Supplier;

/** A value that is worked out when it is first asked for. It is for one thread. */
final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    Lazy(Supplier<T> work) {
        this.work = work;
    }

    @Override
    public T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}
