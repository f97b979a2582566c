package dev.regexc.internal.text;

/** A text, and the settings of a cursor that say how much of it a pattern sees. */
public class Input {
    /** The outcomes of matching: there is no match, there is one, or that depends on text that is still to come. */
    public static final int NONE = 0;

    public static final int MATCH = 1;
    public static final int MORE = -1;

    public CharSequence text = "";
    public int begin;
    public int end;
    public boolean transparent;
    public boolean anchoring = true;

    /** Whether more text may follow {@link #end}. */
    public boolean open;

    /** Where {@code \G} holds. */
    public int previousEnd;

    /** The first index that a part of the pattern can read. */
    public final int floor(boolean inLookbehind) {
        return transparent && inLookbehind ? 0 : begin;
    }

    /** The index before which a part of the pattern can read. */
    public final int ceiling(boolean inLookahead) {
        return transparent && inLookahead ? text.length() : end;
    }
}
