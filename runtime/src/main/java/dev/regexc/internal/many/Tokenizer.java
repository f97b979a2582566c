package dev.regexc.internal.many;

import static dev.regexc.internal.text.Input.MATCH;
import static dev.regexc.internal.text.Input.MORE;
import static dev.regexc.internal.text.Input.NONE;

import dev.regexc.LexerException;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.engine.Strategy;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/** What a cursor and a scanner share. It takes tokens from the chain while it can, and else finds one at a time. */
abstract class Tokenizer<E> {
    private static final int NO_TOKEN = -1;

    final Input input = new Input();
    final Lines lines = new Lines();
    final Loner[] loners;

    /** The end of the last token, skipped or not. */
    int position;

    private final E[] kinds;
    private final MaximalMunch munch;

    @Nullable
    private final Chain chain;

    /** How many tokens the chain has found, and how many of those have been taken. */
    private int found;

    private int taken;

    /** The current token. */
    private int rule = NO_TOKEN;

    private int start;

    /** @param strategies those of the loners */
    Tokenizer(Rules<E> rules, Strategy[] strategies, boolean open) {
        input.open = open;
        kinds = rules.kinds;
        loners = new Loner[rules.loners.length];
        for (int i = 0; i < loners.length; i++) {
            loners[i] = new Loner(rules.loners[i], strategies[i], input);
        }
        munch = new MaximalMunch(rules, input, loners);
        chain = rules.chain == null ? null : new Chain(rules.chain);
    }

    /** The position of index 0 in the whole text. */
    abstract long offset();

    /** Must be called for a new text. */
    final void restart() {
        lines.reset();
        munch.reset();
        moveTo(0);
    }

    /** Must be called when the text moves, and the last token's end with it. */
    final void moveTo(int index) {
        position = index;
        rule = NO_TOKEN;
        found = taken = 0;
        munch.forget();
        if (chain != null) {
            chain.restart();
        }
    }

    /** Moves to the next token that is not skipped. The outcome is {@link Input#NONE} at the end of the text. */
    final int advance() {
        do {
            start = position;
            if (chain != null && (taken < found || follow(chain))) {
                rule = chain.rule(taken);
                position = chain.end(taken++);
            } else {
                int outcome = munch();
                if (outcome != MATCH) {
                    return outcome;
                }
            }
        } while (rule == kinds.length);
        return MATCH;
    }

    private boolean follow(Chain chain) {
        taken = 0;
        found = munch.isFreshAt(position) ? chain.follow(input, position) : 0;
        if (found == 0) {
            chain.restart();
        }
        return found > 0;
    }

    private int munch() {
        rule = NO_TOKEN;
        if (position == input.end) {
            return input.open ? MORE : NONE;
        }
        int outcome = munch.offerAt(position);
        if (outcome == NONE) {
            lines.passTo(input.text, position + 1);
            int c = Utf16.at(input.text, position, input.end);
            throw new LexerException(c, offset() + position, lines.line, lines.column);
        }
        if (outcome == MATCH) {
            rule = munch.rule;
            position = munch.end;
        }
        return outcome;
    }

    private void requireToken() {
        if (rule == NO_TOKEN) {
            throw new IllegalStateException("there is no current token: call next(), and check that it returns true");
        }
    }

    public final E kind() {
        requireToken();
        return kinds[rule];
    }

    public final String text() {
        return input.text.subSequence(startIndex(), position).toString();
    }

    final int startIndex() {
        requireToken();
        return start;
    }

    final int endIndex() {
        requireToken();
        return position;
    }

    /** The line and column of the token's first char. */
    final Lines place() {
        return lines.passTo(input.text, startIndex() + 1);
    }
}
