package dev.regexc.benchmarks.driver;

/** One engine, with an application's patterns. Every answer is a hash, which all engines work out in the same way. */
public interface Side {
    void declare();

    /** Does an operation with a new cursor or {@code Matcher}. */
    long answer(int pattern, Operation operation, String text);

    /** Adds the bounds of a group to the answer for a text. */
    static long mix(long hash, int start, int end) {
        return fold(hash, ((long) start << 32) + end + 2);
    }

    /** Adds the answer for a text to that for the texts before it. */
    static long fold(long hash, long answer) {
        return hash * 0x9E3779B97F4A7C15L + answer;
    }
}
