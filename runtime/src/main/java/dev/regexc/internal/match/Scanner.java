package dev.regexc.internal.match;

import dev.regexc.Match;
import dev.regexc.MatchScanner;
import dev.regexc.ScanLimitException;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.engine.Search;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Window;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.Function;

/** A cursor on a window of a reader's text. It reads only when its search cannot go on without more. */
final class Scanner implements MatchScanner {
    private final Cursor cursor;
    private final Search search;
    private final Window window;
    private final int limit;

    /** Whether the search needs more text. It still does after the reader has thrown, so a caller may try again. */
    private boolean waiting;

    private boolean exhausted;

    /** The text before this index has been written, or was part of a match. */
    private int copied;

    /** The search needs none of the text before this index. */
    private int needed;

    Scanner(Cursor cursor, Reader in, int limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException("The limit must be positive, but is " + limit);
        }
        this.cursor = cursor;
        this.limit = limit;
        search = cursor.search;
        window = new Window(Objects.requireNonNull(in, "in"));
        search.reset(window, 0, 0);
        search.makeOpen();
    }

    @Override
    public boolean find() throws IOException {
        return find(null);
    }

    /** @param out gets the text before the match, each part as soon as it is known to be in none */
    private boolean find(@Nullable Appendable out) throws IOException {
        int outcome = exhausted ? Input.NONE : waiting ? Input.MORE : search.find();
        while (outcome == Input.MORE) {
            waiting = true;
            cursor.conclude(Input.NONE);
            copy(search.pending(), out);
            read();
            outcome = search.resume();
        }
        waiting = false;
        exhausted = outcome == Input.NONE;
        if (!exhausted) {
            copy(search.registers[0], out);
            copied = search.registers[1];
        }
        return cursor.conclude(outcome);
    }

    private void copy(int to, @Nullable Appendable out) throws IOException {
        if (out != null && to > copied) {
            out.append(window.subSequence(copied, to));
        }
        copied = Math.max(copied, to);
    }

    /** The few chars that are kept for the sake of anchors do not count. */
    private int held() {
        return window.length() - Math.min(search.pending(), needed + Search.ANCHOR_CONTEXT);
    }

    private void read() throws IOException {
        if (window.isFull() || held() > limit) {
            needed = search.needed();
            if (held() > limit) {
                throw new ScanLimitException(limit, window.offset() + search.pending());
            }
        }
        int dropped = window.isFull() ? window.makeRoom(needed) : 0;
        if (dropped > 0) {
            search.shift(dropped);
            copied -= dropped;
            needed -= dropped;
        }
        // One char past the limit may still end a match, and more would make the outcome depend on the reader's cuts.
        window.read((int) Math.min(Integer.MAX_VALUE, 1L + limit - held()));
        search.end = window.length();
        search.open = window.isOpen();
    }

    @Override
    public void replaceAll(String replacement, Appendable out) throws IOException {
        Objects.requireNonNull(out, "out");
        StringBuilder piece = new StringBuilder();
        while (find(out)) {
            replace(replacement, piece, out);
        }
        copyRest(out);
    }

    @Override
    public void replaceAll(Function<? super Match, String> replacer, Appendable out) throws IOException {
        Objects.requireNonNull(replacer, "replacer");
        Objects.requireNonNull(out, "out");
        StringBuilder piece = new StringBuilder();
        while (find(out)) {
            replace(replacer.apply(toMatchResult()), piece, out);
        }
        copyRest(out);
    }

    private void replace(String template, StringBuilder piece, Appendable out) throws IOException {
        if (Template.isPlain(template)) {
            out.append(template);
        } else {
            piece.setLength(0);
            Template.expand(template, cursor, piece);
            out.append(piece.toString());
        }
    }

    /** A search can end before the text does, if the pattern is anchored. */
    private void copyRest(Appendable out) throws IOException {
        for (copy(window.length(), out); window.isOpen(); copy(window.length(), out)) {
            copied -= window.isFull() ? window.makeRoom(copied) : 0;
            window.read(Integer.MAX_VALUE);
        }
    }

    @Override
    public String group() {
        return cursor.group();
    }

    @Override
    @Nullable
    public String group(int group) {
        return cursor.group(group);
    }

    @Override
    @Nullable
    public String group(String name) {
        return cursor.group(name);
    }

    @Override
    public int groupCount() {
        return cursor.groupCount();
    }

    @Override
    public long start() {
        return position(cursor.start());
    }

    @Override
    public long start(int group) {
        return position(cursor.start(group));
    }

    @Override
    public long start(String name) {
        return position(cursor.start(name));
    }

    @Override
    public long end() {
        return position(cursor.end());
    }

    @Override
    public long end(int group) {
        return position(cursor.end(group));
    }

    @Override
    public long end(String name) {
        return position(cursor.end(name));
    }

    private long position(int index) {
        return index < 0 ? index : window.offset() + index;
    }

    @Override
    public long line() {
        return window.lineAt(cursor.start());
    }

    @Override
    public Match toMatchResult() {
        return cursor.snapshot(window.offset());
    }
}
