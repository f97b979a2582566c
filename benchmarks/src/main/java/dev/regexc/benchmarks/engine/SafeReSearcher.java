package dev.regexc.benchmarks.engine;

import static java.lang.invoke.MethodType.methodType;

import dev.regexc.benchmarks.workload.Expression;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.regex.MatchResult;

/**
 * SafeRE, with one matcher reused. Its classes are for Java 21, which javac 17 cannot read, so it is called through
 * method handles. They are constants, and the JIT inlines them like direct calls.
 */
final class SafeReSearcher implements Searcher {
    private static final Class<?> PATTERN = load("org.safere.Pattern");
    private static final Class<?> MATCHER = load("org.safere.Matcher");
    private static final MethodHandle RESET = method(MATCHER, "reset", methodType(MATCHER, CharSequence.class));
    private static final MethodHandle MATCHES = method(MATCHER, "matches", methodType(boolean.class));
    private static final MethodHandle FIND = method(MATCHER, "find", methodType(boolean.class));
    private static final MethodHandle REPLACE = method(MATCHER, "replaceAll", methodType(String.class, String.class));
    private static final MethodHandle SPLIT = method(PATTERN, "split", methodType(String[].class, CharSequence.class));

    private final Object pattern;
    private final MatchResult matcher;

    SafeReSearcher(Expression expression) throws ReflectiveOperationException {
        pattern = PATTERN.getMethod("compile", String.class, int.class)
                .invoke(null, expression.pattern(), expression.flags());
        matcher = (MatchResult) PATTERN.getMethod("matcher", CharSequence.class).invoke(pattern, "");
    }

    @Override
    public boolean matches(CharSequence text) {
        reset(text);
        try {
            return (boolean) MATCHES.invokeExact((Object) matcher);
        } catch (Throwable e) {
            throw new UnsupportedOperationException(e);
        }
    }

    @Override
    public boolean contains(CharSequence text) {
        reset(text);
        return find();
    }

    @Override
    public void reset(CharSequence text) {
        try {
            Object unused = RESET.invokeExact((Object) matcher, (Object) text);
        } catch (Throwable e) {
            throw new UnsupportedOperationException(e);
        }
    }

    @Override
    public boolean find() {
        try {
            return (boolean) FIND.invokeExact((Object) matcher);
        } catch (Throwable e) {
            throw new UnsupportedOperationException(e);
        }
    }

    @Override
    public int start() {
        return matcher.start();
    }

    @Override
    public int end() {
        return matcher.end();
    }

    @Override
    public int groupCount() {
        return matcher.groupCount();
    }

    @Override
    public int start(int group) {
        return matcher.start(group);
    }

    @Override
    public int end(int group) {
        return matcher.end(group);
    }

    @Override
    public String replaceAll(CharSequence text, String replacement) {
        reset(text);
        try {
            Object replaced = REPLACE.invokeExact((Object) matcher, (Object) replacement);
            return (String) replaced;
        } catch (Throwable e) {
            throw new UnsupportedOperationException(e);
        }
    }

    @Override
    public String[] split(CharSequence text) {
        try {
            Object pieces = SPLIT.invokeExact(pattern, (Object) text);
            return (String[]) pieces;
        } catch (Throwable e) {
            throw new UnsupportedOperationException(e);
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name);
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }

    /** A handle with every reference type erased to Object. */
    private static MethodHandle method(Class<?> owner, String name, MethodType type) {
        try {
            MethodHandle handle = MethodHandles.publicLookup().findVirtual(owner, name, type);
            return handle.asType(handle.type().erase());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(name, e);
        }
    }
}
