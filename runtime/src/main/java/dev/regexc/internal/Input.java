package dev.regexc.internal;

/** A text, and the settings of a cursor that say how much of it a pattern sees. */
public final class Input {
    /** The bits of a <em>scope</em>, which tells what kinds of lookaround a part of the pattern is in. */
    static final int IN_LOOKAHEAD = 1;

    static final int IN_LOOKBEHIND = 2;

    public CharSequence text = "";
    public int begin;
    public int end;
    public boolean transparent;
    public boolean anchoring = true;

    /** Where {@code \G} holds. */
    public int previousEnd;

    /** The first index that a scope can read. */
    int floor(int scope) {
        return transparent && (scope & IN_LOOKBEHIND) != 0 ? 0 : begin;
    }

    /** The index before which a scope can read. */
    int ceiling(int scope) {
        return transparent && (scope & IN_LOOKAHEAD) != 0 ? text.length() : end;
    }
}
