package dev.regexc.benchmarks.engine;

/**
 * One pattern on one engine, for one thread. Each method takes the engine's fastest usual route, and throws
 * {@link UnsupportedOperationException} if the engine has none.
 */
interface Searcher {
    default boolean matches(CharSequence text) {
        throw new UnsupportedOperationException("no matches");
    }

    default boolean contains(CharSequence text) {
        reset(text);
        return find();
    }

    /** Starts a run of {@link #find} calls. */
    void reset(CharSequence text);

    boolean find();

    int start();

    int end();

    default int groupCount() {
        throw new UnsupportedOperationException("no groups");
    }

    default int start(int group) {
        throw new UnsupportedOperationException("no groups");
    }

    default int end(int group) {
        throw new UnsupportedOperationException("no groups");
    }

    default String replaceAll(CharSequence text, String replacement) {
        throw new UnsupportedOperationException("no replace");
    }

    default String[] split(CharSequence text) {
        throw new UnsupportedOperationException("no split");
    }
}
