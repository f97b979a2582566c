package dev.regexc.internal.many;

import dev.regexc.TokenScanner;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Window;
import java.io.IOException;

/** The tokens of a reader. It holds the token under way, and what the loners may look back at. */
public final class ReaderTokens<E extends Enum<E>> extends Tokenizer<E> implements TokenScanner<E>, Window.Owner {
    private final Window window;

    public ReaderTokens(Rules<E> rules, Engines[] engines, Window window) {
        super(rules, engines, window.lines, true);
        this.window = window;
        restart(window, 0, true);
    }

    @Override
    public boolean next() throws IOException {
        Outcome outcome;
        while ((outcome = advance()) == Outcome.NEEDS_MORE) {
            window.fill(this);
            input.extend(window.length(), window.isOpen());
        }
        return outcome == Outcome.MATCH;
    }

    @Override
    public int pending() {
        return position;
    }

    @Override
    public int firstNeeded() {
        return munch.contextStart(position);
    }

    @Override
    public void shift(int dropped) {
        restart(window, position - dropped, false);
    }

    @Override
    long offset() {
        return window.offset();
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
        return place().line();
    }

    @Override
    public long column() {
        return place().column();
    }
}
