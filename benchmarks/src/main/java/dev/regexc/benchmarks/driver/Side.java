package dev.regexc.benchmarks.driver;

/** One engine, with an application's patterns. */
public interface Side {
    /** Takes the patterns, as an array of the engine's own type. */
    void declare(Object[] declared);

    /** Makes a call, and returns a hash of its answer. */
    long answer(int pattern, Call call, CharSequence text);

    static long mix(long hash, int start, int end) {
        return hash * 0x9E3779B97F4A7C15L + ((long) start << 32) + end + 2;
    }
}
