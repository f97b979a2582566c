package dev.regexc.internal.many;

import dev.regexc.internal.text.Utf16;

/** Keeps track of what a lexer's table needs to know of the text before a token, such as whether a word ends there. */
final class TokenContext {
    private static final int FIRST_LOOK_BACK = 64;

    private final Rules<?> rules;
    private int context;

    /** The index at which the context holds. It is negative if the text there has been dropped. */
    private int known;

    TokenContext(Rules<?> rules) {
        this.rules = rules;
    }

    /** Notes that the text has lost so many chars at its start, or with 0 that it is another text. */
    void shift(int dropped) {
        known = dropped == 0 ? 0 : known - dropped;
        context = dropped == 0 ? 0 : context;
    }

    int startState(CharSequence text, int index) {
        moveTo(text, index);
        return rules.starts[context];
    }

    /** Returns false if that needs text that has been dropped. */
    boolean moveTo(CharSequence text, int index) {
        if (rules.contextSteps.length == 0) {
            return true;
        }
        if (known > index) {
            shift(0);
        }
        // After another lexer's tokens, the last few chars are usually enough: all contexts lead over them to the same.
        for (long span = FIRST_LOOK_BACK; index - span > Math.max(0, known); span *= 2) {
            int from = (int) (index - span) - (Utf16.splitsPair(text, (int) (index - span), index) ? 1 : 0);
            int same = 1;
            int reached = after(0, text, from, index);
            while (same < rules.contextSteps.length && after(same, text, from, index) == reached) {
                same++;
            }
            if (same == rules.contextSteps.length) {
                context = reached;
                known = index;
            }
        }
        if (known >= 0) {
            context = after(context, text, known, index);
            known = index;
        }
        return known >= 0;
    }

    private int after(int first, CharSequence text, int from, int to) {
        int reached = first;
        for (int at = from; at < to; ) {
            int c = Utf16.at(text, at, to);
            reached = rules.contextSteps[reached][rules.table.classes.of(c)];
            at += Character.charCount(c);
        }
        return reached;
    }
}
