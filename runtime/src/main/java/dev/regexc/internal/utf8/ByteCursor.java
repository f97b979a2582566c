package dev.regexc.internal.utf8;

import dev.regexc.RegexMatcher;
import dev.regexc.Utf8Cursor;
import dev.regexc.internal.match.Cursor;
import java.nio.ByteBuffer;

/** A cursor on the decoded bytes, whose positions are the indexes of the caller's array or buffer. */
final class ByteCursor extends Cursor implements Utf8Cursor {
    final Utf8Text text = new Utf8Text();

    /** The index of the first byte. */
    private int base;

    ByteCursor(RegexMatcher matcher) {
        super(matcher);
    }

    @Override
    public ByteCursor reset(byte[] bytes, int from, int to) {
        text.load(bytes, from, to);
        base = from;
        return reset();
    }

    @Override
    public ByteCursor reset(ByteBuffer buffer) {
        text.load(buffer);
        base = buffer.position();
        return reset();
    }

    @Override
    public ByteCursor reset() {
        reset(text);
        return this;
    }

    @Override
    public boolean find() {
        boolean found = super.find();
        while (found && text.hasPairs && isInsidePair()) {
            found = super.find();
        }
        return found;
    }

    @Override
    protected int position(int slot) {
        int index = super.position(slot);
        return index < 0 ? index : base + text.offsetOf(index);
    }
}
