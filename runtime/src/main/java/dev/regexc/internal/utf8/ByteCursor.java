package dev.regexc.internal.utf8;

import dev.regexc.MatchCursor;
import dev.regexc.RegexMatcher;
import dev.regexc.Utf8Cursor;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.text.Utf16;
import java.nio.ByteBuffer;

/** An ordinary cursor on the decoded bytes. */
final class ByteCursor implements Utf8Cursor {
    private final RegexMatcher matcher;
    private final Utf8Text text = new Utf8Text();
    private final MatchCursor cursor;

    /** The index of the first byte in the caller's array or buffer. */
    private int base;

    /** The bytes of a buffer that shows no array. */
    private byte[] copy = {};

    ByteCursor(RegexMatcher matcher) {
        this.matcher = matcher;
        cursor = matcher.cursor(text);
    }

    int capacity() {
        return text.capacity();
    }

    @Override
    public ByteCursor reset(byte[] bytes, int from, int to) {
        load(bytes, from, to);
        return reset();
    }

    @Override
    public ByteCursor reset(ByteBuffer buffer) {
        load(buffer);
        return reset();
    }

    @Override
    public ByteCursor reset() {
        cursor.reset(text);
        return this;
    }

    void load(byte[] bytes, int from, int to) {
        if (from < 0 || from > to || to > bytes.length) {
            throw new IndexOutOfBoundsException(
                    "Range [" + from + ", " + to + ") out of bounds for length " + bytes.length);
        }
        text.decode(bytes, from, to);
        base = from;
    }

    void load(ByteBuffer buffer) {
        int size = buffer.remaining();
        base = buffer.position();
        if (buffer.hasArray()) {
            text.decode(buffer.array(), buffer.arrayOffset() + base, buffer.arrayOffset() + base + size);
            return;
        }
        copy = copy.length < size ? new byte[size] : copy;
        for (int i = 0; i < size; i++) {
            copy[i] = buffer.get(base + i);
        }
        text.decode(copy, 0, size);
    }

    /** Answers a question on the bytes that it has loaded. Only a match inside a pair needs a closer look. */
    boolean test(Question question) {
        if (question == Question.FIND) {
            return matcher.find(text) && (!text.hasPairs || reset().find());
        }
        return question == Question.MATCHES ? matcher.matches(text) : matcher.lookingAt(text);
    }

    enum Question {
        MATCHES,
        LOOKING_AT,
        FIND
    }

    @Override
    public boolean find() {
        boolean found = cursor.find();
        while (found
                && text.hasPairs
                && cursor.start() == cursor.end()
                && Utf16.splitsPair(text, cursor.start(), text.length())) {
            found = cursor.find();
        }
        return found;
    }

    @Override
    public boolean matches() {
        return cursor.matches();
    }

    @Override
    public boolean lookingAt() {
        return cursor.lookingAt();
    }

    private int offsetOf(int index) {
        return index < 0 ? index : base + text.offsetOf(index);
    }

    @Override
    public String group() {
        return cursor.group();
    }

    @Override
    public @Nullable String group(int group) {
        return cursor.group(group);
    }

    @Override
    public @Nullable String group(String name) {
        return cursor.group(name);
    }

    @Override
    public int groupCount() {
        return cursor.groupCount();
    }

    @Override
    public int start() {
        return offsetOf(cursor.start());
    }

    @Override
    public int start(int group) {
        return offsetOf(cursor.start(group));
    }

    @Override
    public int start(String name) {
        return offsetOf(cursor.start(name));
    }

    @Override
    public int end() {
        return offsetOf(cursor.end());
    }

    @Override
    public int end(int group) {
        return offsetOf(cursor.end(group));
    }

    @Override
    public int end(String name) {
        return offsetOf(cursor.end(name));
    }
}
