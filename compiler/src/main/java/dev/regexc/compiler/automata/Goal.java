package dev.regexc.compiler.automata;

/**
 * The question that a DFA answers.
 *
 * @param slots how many capture slots it fills. With none, priorities do not matter and it needs fewer states.
 * @param quitsInPairs whether a search gives up where a match might start inside a surrogate pair
 */
public record Goal(Extent extent, int slots, boolean quitsInPairs) {
    public enum Extent {
        /** From the start to the end of the text. */
        WHOLE,
        /** From where the DFA is started. */
        PREFIX,
        /** From there or any later place. */
        SEARCH
    }

    public static Goal whole(int slots) {
        return new Goal(Extent.WHOLE, slots, false);
    }

    public static Goal prefix(int slots) {
        return new Goal(Extent.PREFIX, slots, false);
    }

    public static Goal search(int slots, boolean quitsInPairs) {
        return new Goal(Extent.SEARCH, slots, quitsInPairs);
    }
}
