package dev.regexc.benchmarks.engine;

/**
 * One pattern on one engine, for one thread. Each method takes the engine's fastest usual route, and throws
 * {@link UnsupportedOperationException} if the engine has none.
 */
interface Searcher {
    boolean matches(CharSequence text);

    boolean contains(CharSequence text);

    /** Starts a run of {@link #find} calls. */
    void reset(CharSequence text);

    boolean find();

    int start();

    int end();

    int groupCount();

    int start(int group);

    int end(int group);

    String replaceAll(CharSequence text, String replacement);

    String[] split(CharSequence text);
}
