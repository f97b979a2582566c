package dev.regexc.benchmarks.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Fresh copies of this package's classes. In an application each pattern is called from a place of its own, which the
 * JIT profiles apart from the others. Workloads in one JVM get the same by each running its own copy of the harness.
 * A copy is a hidden class, which on Java 17 cannot hold a lambda.
 */
final class ClassCopies {
    private final Map<Class<?>, Class<?>> copies = new HashMap<>();

    /** Calls the only constructor of the copy of {@code original}. */
    <T> T create(Class<T> type, Class<? extends T> original, Object... arguments) {
        try {
            return type.cast(copies.computeIfAbsent(original, ClassCopies::copy)
                    .getDeclaredConstructors()[0]
                    .newInstance(arguments));
        } catch (InvocationTargetException e) {
            throw new UnsupportedOperationException(e.getCause());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(original.getName(), e);
        }
    }

    private static Class<?> copy(Class<?> original) {
        try (InputStream in = original.getResourceAsStream(original.getSimpleName() + ".class")) {
            return MethodHandles.lookup()
                    .defineHiddenClass(Objects.requireNonNull(in).readAllBytes(), true)
                    .lookupClass();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (IllegalAccessException e) {
            throw new LinkageError(original.getName(), e);
        }
    }
}
