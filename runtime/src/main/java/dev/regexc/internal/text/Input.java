package dev.regexc.internal.text;

/** A text, and the settings that say how much of it a pattern sees. Engines read its fields, and never set them. */
public final class Input {
    public CharSequence text = "";

    /** The bounds of the region, and the two settings of a {@code Matcher} for them. */
    public int begin;

    public int end;
    public boolean transparent;
    public boolean anchoring = true;

    /** Whether more text may follow {@link #end}, as it may in a stream. */
    public boolean open;

    /** Where {@code \G} holds. */
    public int previousEnd;

    /** What an engine has learned about the text holds for as long as this stays the same. */
    public long version;

    public void reset(CharSequence newText, int newBegin, int newEnd) {
        text = newText;
        begin = newBegin;
        end = newEnd;
        version++;
    }

    /** Notes that the text has grown. What is known about its earlier part still holds. */
    public void extend(int newEnd, boolean stillOpen) {
        end = newEnd;
        open = stillOpen;
    }

    /** The first index that a part of the pattern can read. */
    public int floor(boolean inLookbehind) {
        return transparent && inLookbehind ? 0 : begin;
    }

    /** The index before which a part of the pattern can read. */
    public int ceiling(boolean inLookahead) {
        return transparent && inLookahead ? text.length() : end;
    }
}
