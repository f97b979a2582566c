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

    /** After a switch of lexers, the chain starts once so many chars have passed without another. */
    private static final int SETTLED = 128;

    /** Longer ago than any text is long. */
    private static final long NEVER = Integer.MIN_VALUE;

    Input input;
    Lines lines;
    MaximalMunch munch;

    /** The end of the last token, skipped or not. */
    int position;

    private final E[] kinds;
    private final @Nullable RuleTable chained;
    private @Nullable Chain chain;

    /** The position in the whole text at which it took over from another lexer. */
    private long switchedAt = NEVER;

    /** How many tokens the chain has found, and how many of those have been taken. */
    private int found;

    private int taken;

    /** The current token. */
    private int rule = NO_TOKEN;

    int start;

    Tokenizer(Rules<E> rules, MaximalMunch munch, Lines lines) {
        this.munch = munch;
        this.lines = lines;
        input = munch.input;
        kinds = rules.kinds;
        chained = rules.chain;
    }

    /** One that goes on where another has stopped. */
    Tokenizer(Rules<E> rules, Engines[] loners, Tokenizer<?> other, Lines lines) {
        this(rules, other.munch.sibling(rules, loners, other.position, other.offset() > 0), lines);
        position = other.position;
        switchedAt = other.offset() + position;
    }

    /** The position of index 0 in the whole text. */
    long offset() {
        return 0;
    }

    /** Goes on in a new text, or in one that has lost so many chars at its start. */
    final void restart(CharSequence text, int dropped) {
        input.reset(text, 0, text.length());
        position = dropped == 0 ? 0 : position - dropped;
        switchedAt = dropped == 0 ? NEVER : switchedAt;
        rule = NO_TOKEN;
        found = taken = 0;
        munch.restart(dropped);
    }

    /** Moves to the next token that is not skipped. The outcome is no match at the end of the text. */
    final Outcome advance() {
        do {
            start = position;
            Chain chain = taken < found ? this.chain : follow();
            if (chain != null) {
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

    /** The chain, if it has found tokens. A switch wastes those, so it reads no further than it has come since the last. */
    private @Nullable Chain follow() {
        long reach = offset() + position - switchedAt;
        if (chained == null || reach < SETTLED || !munch.isFreshAt(position)) {
            return null;
        }
        chain = chain == null ? new Chain(chained) : chain;
        taken = 0;
        found = chain.follow(input.text, position, (int) Math.min(input.end, position + reach));
        return found > 0 ? chain : null;
    }

    private Outcome munch() {
        rule = NO_TOKEN;
        if (position == input.end) {
            return input.open ? Outcome.NEEDS_MORE : Outcome.NO_MATCH;
        }
        Outcome outcome = munch.offerAt(position);
        if (outcome == Outcome.NO_MATCH) {
            Lines place = placeOf(position);
            int c = Utf16.at(input.text, position, input.end);
            throw new LexerException(c, offset() + position, place.line(), place.column());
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

    Lines placeOf(int index) {
        return lines.moveTo(input.text, index);
    }
}
