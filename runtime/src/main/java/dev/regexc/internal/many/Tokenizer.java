package dev.regexc.internal.many;

import dev.regexc.LexerException;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.search.Engines;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Lines;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;

/** What a cursor and a scanner share. It takes tokens from the chain while it can, and else finds one at a time. */
abstract class Tokenizer<E> {
    private static final int NO_TOKEN = -1;

    final Input input = new Input();
    final Lines lines;
    final MaximalMunch munch;

    /** The end of the last token, skipped or not. */
    int position;

    private final E[] kinds;
    private final @Nullable Chain chain;

    /** How many tokens the chain has found, and how many of those have been taken. */
    private int found;

    private int taken;

    /** The current token. */
    private int rule = NO_TOKEN;

    private int start;

    /** @param engines those of the loners */
    Tokenizer(Rules<E> rules, Engines[] engines, Lines lines, boolean open) {
        this.lines = lines;
        input.extend(0, open);
        kinds = rules.kinds;
        munch = new MaximalMunch(rules, input, engines);
        chain = rules.chain == null ? null : new Chain(rules.chain);
    }

    /** The position of index 0 in the whole text. */
    long offset() {
        return 0;
    }

    /** Goes on from an index, in a new text or in one whose start has been dropped. */
    final void restart(CharSequence text, int index, boolean newText) {
        input.reset(text, 0, text.length());
        position = index;
        rule = NO_TOKEN;
        found = taken = 0;
        munch.restart(newText);
    }

    /** Moves to the next token that is not skipped. The outcome is no match at the end of the text. */
    final Outcome advance() {
        do {
            start = position;
            if (chain != null && (taken < found || follow(chain))) {
                rule = chain.rule(taken);
                position = chain.end(taken++);
            } else {
                Outcome outcome = munch();
                if (outcome != Outcome.MATCH) {
                    return outcome;
                }
            }
        } while (rule == kinds.length);
        return Outcome.MATCH;
    }

    private boolean follow(Chain chain) {
        taken = 0;
        found = munch.isFreshAt(position) ? chain.follow(input, position) : 0;
        return found > 0;
    }

    private Outcome munch() {
        rule = NO_TOKEN;
        if (position == input.end) {
            return input.open ? Outcome.NEEDS_MORE : Outcome.NO_MATCH;
        }
        Outcome outcome = munch.offerAt(position);
        if (outcome == Outcome.NO_MATCH) {
            lines.moveTo(input.text, position);
            int c = Utf16.at(input.text, position, input.end);
            throw new LexerException(c, offset() + position, lines.line(), lines.column());
        }
        if (outcome == Outcome.MATCH) {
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
        return lines.moveTo(input.text, startIndex());
    }
}
