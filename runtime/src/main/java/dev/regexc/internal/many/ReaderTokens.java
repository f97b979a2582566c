package dev.regexc.internal.many;

import dev.regexc.TokenScanner;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Window;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The tokens of a reader. It holds the token under way, and what the loners may look back at. */
public final class ReaderTokens<E extends Enum<E>> extends Tokenizer<E> implements TokenScanner<E>, Window.Owner {
    private final Window window;
    private long offset;
    private boolean handedOver;

    public ReaderTokens(Rules<E> rules, Engines[] loners, Window window) {
        super(rules, new MaximalMunch(rules, openInput(), loners), window.lines);
        this.window = window;
        restart(window, 0);
    }

    public ReaderTokens(Rules<E> rules, Engines[] loners, ReaderTokens<?> other) {
        super(rules, loners, other.requireReader(), other.lines);
        window = other.window;
        offset = other.offset;
        other.keepOnlyToken();
    }

    private static Input openInput() {
        Input input = new Input();
        input.extend(0, true);
        return input;
    }

    /** Copies its token out of the window, which another scanner moves from now on. */
    private void keepOnlyToken() {
        handedOver = true;
        lines = lines.moveTo(window, start).copy();
        lines.drop(window, start);
        input = new Input();
        input.reset(window.subSequence(start, position), 0, position - start);
        offset += start;
        position -= start;
        start = 0;
    }

    private ReaderTokens<E> requireReader() {
        if (handedOver) {
            throw new IllegalStateException(
                    "this scanner has handed its reader over: go on with the one that after() returned");
        }
        return this;
    }

    @Override
    public boolean next() throws IOException {
        requireReader().window.requireNoOverflow();
        try {
            Outcome outcome;
            while ((outcome = advance()) == Outcome.NEEDS_MORE) {
                window.fill(this);
                input.extend(window.length(), window.isOpen());
            }
            return outcome == Outcome.MATCH;
        } catch (UncheckedIOException e) {
            window.requireNoOverflow();
            throw e;
        }
    }

    @Override
    public int pending() {
        return position;
    }

    @Override
    public int firstNeeded() {
        return munch.firstNeeded(position);
    }

    @Override
    public void shift(int dropped) {
        offset += dropped;
        restart(window, dropped);
    }

    @Override
    long offset() {
        return offset;
    }

    @Override
    public long start() {
        return offset() + startIndex();
    }

    @Override
    public long end() {
        return offset() + endIndex();
    }

    @Override
    public long line() {
        return placeOf(startIndex()).line();
    }

    @Override
    public long column() {
        return placeOf(startIndex()).column();
    }
}
