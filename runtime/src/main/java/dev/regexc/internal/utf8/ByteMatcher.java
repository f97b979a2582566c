package dev.regexc.internal.utf8;

import dev.regexc.Match;
import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.Utf8Cursor;
import dev.regexc.Utf8Matcher;
import dev.regexc.internal.Nullable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;

/** A matcher for bytes. It lends its boolean methods one cursor, to one thread at a time, so that they allocate nothing. */
public final class ByteMatcher implements Utf8Matcher {
    /** After a longer text, the spare cursor's arrays should not stay in memory. */
    private static final int MAX_KEPT_CAPACITY = 1 << 20;

    private enum Question {
        MATCHES,
        LOOKING_AT,
        FIND
    }

    private final RegexMatcher matcher;
    private final AtomicReference<@Nullable ByteCursor> spare = new AtomicReference<>();

    public ByteMatcher(RegexMatcher matcher) {
        this.matcher = Objects.requireNonNull(matcher, "matcher");
    }

    @Override
    public boolean matches(byte[] bytes, int from, int to) {
        return test(Question.MATCHES, bytes, from, to);
    }

    @Override
    public boolean matches(ByteBuffer buffer) {
        return test(Question.MATCHES, buffer);
    }

    @Override
    public boolean lookingAt(byte[] bytes, int from, int to) {
        return test(Question.LOOKING_AT, bytes, from, to);
    }

    @Override
    public boolean lookingAt(ByteBuffer buffer) {
        return test(Question.LOOKING_AT, buffer);
    }

    @Override
    public boolean find(byte[] bytes, int from, int to) {
        return test(Question.FIND, bytes, from, to);
    }

    @Override
    public boolean find(ByteBuffer buffer) {
        return test(Question.FIND, buffer);
    }

    private boolean test(Question question, byte[] bytes, int from, int to) {
        ByteCursor cursor = borrow();
        cursor.text.load(bytes, from, to);
        return answer(question, cursor);
    }

    private boolean test(Question question, ByteBuffer buffer) {
        ByteCursor cursor = borrow();
        cursor.text.load(buffer);
        return answer(question, cursor);
    }

    private ByteCursor borrow() {
        ByteCursor cursor = spare.getAndSet(null);
        return cursor != null ? cursor : new ByteCursor(matcher);
    }

    /** Only a match inside a pair needs a closer look. */
    private boolean answer(Question question, ByteCursor cursor) {
        Utf8Text text = cursor.text;
        boolean answer = question == Question.FIND
                ? matcher.find(text) && (!text.hasPairs || cursor.reset().find())
                : question == Question.MATCHES ? matcher.matches(text) : matcher.lookingAt(text);
        spare.lazySet(text.capacity() <= MAX_KEPT_CAPACITY ? cursor : null);
        return answer;
    }

    @Override
    public Utf8Cursor cursor(byte[] bytes, int from, int to) {
        return new ByteCursor(matcher).reset(bytes, from, to);
    }

    @Override
    public Utf8Cursor cursor(ByteBuffer buffer) {
        return new ByteCursor(matcher).reset(buffer);
    }

    @Override
    public MatchScanner scan(InputStream in) {
        return scan(in, MatchScanner.DEFAULT_LIMIT);
    }

    @Override
    public MatchScanner scan(InputStream in, int limit) {
        return new ByteScanner(matcher, new Utf8Reader(in), limit);
    }

    @Override
    public void replaceAll(InputStream in, String replacement, OutputStream out) throws IOException {
        new ByteScanner(matcher, new Utf8Reader(in), MatchScanner.DEFAULT_LIMIT).replace(scanner -> replacement, out);
    }

    @Override
    public void replaceAll(InputStream in, Function<? super Match, String> replacer, OutputStream out)
            throws IOException {
        Objects.requireNonNull(replacer, "replacer");
        new ByteScanner(matcher, new Utf8Reader(in), MatchScanner.DEFAULT_LIMIT)
                .replace(scanner -> replacer.apply(scanner.toMatchResult()), out);
    }

    @Override
    public String toString() {
        return matcher.pattern();
    }
}
