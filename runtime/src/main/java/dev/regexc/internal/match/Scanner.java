package dev.regexc.internal.match;

import dev.regexc.Match;
import dev.regexc.MatchScanner;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.search.Search;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Window;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** A cursor on a window of a reader's text. It reads only when its search cannot go on without more. */
public class Scanner implements MatchScanner, Window.Owner {
    protected final Cursor cursor;
    protected final Window window;
    private final Search search;

    /** The last outcome of the search. It still needs more after the reader has thrown, so a caller may try again. */
    private Outcome outcome = Outcome.MATCH;

    /** The text before this index has been written, or was part of a match. */
    private int copied;

    protected Scanner(Cursor cursor, Reader in, int limit) {
        this.cursor = cursor;
        window = new Window(in, limit);
        search = cursor.search;
        search.reset(window, 0, 0);
        search.extend(0, true);
    }

    @Override
    public boolean find() throws IOException {
        return find(null);
    }

    /** The same, and appends the text before the match, each part as soon as it is known to be in none. */
    protected boolean find(@Nullable Appendable out) throws IOException {
        window.requireNoOverflow();
        try {
            return advance(out);
        } catch (UncheckedIOException e) {
            window.requireNoOverflow();
            throw e;
        }
    }

    private boolean advance(@Nullable Appendable out) throws IOException {
        outcome = outcome == Outcome.MATCH ? search.find() : outcome;
        while (outcome == Outcome.NEEDS_MORE) {
            cursor.conclude(Outcome.NO_MATCH);
            copy(search.pending(), out);
            window.fill(this);
            search.extend(window.length(), window.isOpen());
            outcome = search.resume();
        }
        if (outcome == Outcome.MATCH) {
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

    @Override
    public int pending() {
        return outcome == Outcome.NO_MATCH ? copied : search.pending();
    }

    @Override
    public int firstNeeded() {
        return outcome == Outcome.NO_MATCH ? copied : search.engines.contextStart(window, search.pending());
    }

    @Override
    public void shift(int dropped) {
        search.shift(dropped);
        copied -= dropped;
    }

    @Override
    public void replaceAll(String replacement, Appendable out) throws IOException {
        Objects.requireNonNull(out, "out");
        while (find(out)) {
            out.append(expand(replacement));
        }
        copyRest(out);
    }

    @Override
    public void replaceAll(Function<? super Match, String> replacer, Appendable out) throws IOException {
        Objects.requireNonNull(replacer, "replacer");
        Objects.requireNonNull(out, "out");
        while (find(out)) {
            out.append(expand(replacer.apply(toMatchResult())));
        }
        copyRest(out);
    }

    /** The replacement of the current match. */
    protected StringBuilder expand(String template) {
        return Template.expand(template, cursor, new StringBuilder());
    }

    /** The current match, with its positions in another unit. */
    protected Match toMatchResult(LongUnaryOperator unit) {
        return ((Snapshot) cursor.snapshot(window.offset())).in(unit);
    }

    /** A search can end before the text does, if the pattern is anchored. */
    protected void copyRest(Appendable out) throws IOException {
        for (copy(window.length(), out); window.isOpen(); copy(window.length(), out)) {
            window.fill(this);
        }
    }

    /** A record for each match that is left. Generated code reads it from the cursor and the window. */
    public <R> Stream<R> records(BiFunction<MatchResult, CharSequence, R> converter) {
        return Results.stream(() -> {
            try {
                return find() ? converter.apply(cursor, window) : null;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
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

    protected long position(int index) {
        return index < 0 ? index : window.offset() + index;
    }

    @Override
    public long line() {
        return window.lines.moveTo(window, cursor.start()).line();
    }

    @Override
    public Match toMatchResult() {
        return cursor.snapshot(window.offset());
    }
}
