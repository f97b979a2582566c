package dev.regexc.internal.table;

/** The parts of a pattern that stay in its class file until they are needed. Its program's header has their numbers. */
public interface Parts {
    /** Unpacks a table. */
    int[] table(int number);

    /**
     * Follows the likeliest path through the pattern, in generated code.
     *
     * @return the end of the match that starts at {@code from}, or the complement of the index at which the path failed
     */
    int follow(int number, CharSequence text, int begin, int from, int end, int[] groups);
}
