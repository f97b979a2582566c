package dev.regexc.internal.many;

import dev.regexc.ScanLimitException;
import dev.regexc.TokenScanner;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.nfa.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Window;
import java.io.IOException;
import java.io.Reader;

/** The tokens of a reader. It holds the token under way, and what the loners may look back at. */
public final class ReaderTokens<E extends Enum<E>> extends Tokenizer<E> implements TokenScanner<E> {
    private final Window window;
    private final int limit;

    /** No char before this index is needed. It is brought up to date only when room is short. */
    private int keepFrom;

    public ReaderTokens(Rules<E> rules, Strategy[] strategies, Reader in, int limit) {
        super(rules, strategies, true);
        this.window = new Window(in);
        this.limit = limit;
        input.text = window;
        restart();
    }

    @Override
    public boolean next() throws IOException {
        int outcome;
        while ((outcome = advance()) == Input.MORE) {
            read();
        }
        return outcome == Input.MATCH;
    }

    /** The few chars that are kept for the sake of anchors do not count. */
    private int held() {
        return window.length() - Math.min(position, keepFrom + Program.ANCHOR_CONTEXT);
    }

    private void read() throws IOException {
        if (window.isFull() || held() > limit) {
            keepFrom = position;
            for (Loner loner : loners) {
                keepFrom = Math.min(keepFrom, loner.contextStart(position));
            }
            if (held() > limit) {
                throw new ScanLimitException(limit, offset() + position);
            }
        }
        if (window.isFull()) {
            lines.passTo(window, keepFrom);
            int dropped = window.makeRoom(keepFrom);
            if (dropped > 0) {
                keepFrom -= dropped;
                input.end -= dropped;
                lines.shift(dropped);
                moveTo(position - dropped);
            }
        }
        // One char past the limit may still end a token, and more would make the outcome depend on the reader's cuts.
        window.read((int) Math.min(Integer.MAX_VALUE, 1L + limit - held()));
        input.end = window.length();
        input.open = window.isOpen();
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
        return place().line;
    }

    @Override
    public long column() {
        return place().column;
    }
}
