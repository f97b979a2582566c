package dev.regexc.internal.many;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Utf16;

/**
 * Follows a lexer's {@linkplain Rules#chain chained table} through many tokens at once. A loop that stops at the end of
 * each token spends most of its time on mispredicted branches, and this one has no branch that depends on the tokens.
 */
final class Chain {
    /** The most tokens that it reads ahead. */
    private static final int MAX_TOKENS = 64;

    private final RuleTable table;

    /** For each token that it has passed, its last transition and its end. */
    private final int[] transitions = new int[MAX_TOKENS];

    private final int[] ends = new int[MAX_TOKENS];

    Chain(RuleTable table) {
        this.table = table;
    }

    /** Reads the tokens from one index to another, and returns their count. That is 0 if it cannot tell the next token. */
    int follow(CharSequence text, int from, int end) {
        int[][] latin1 = table.latin1;
        int state = RuleTable.DEAD;
        int count = 0;
        for (int at = from; at < end && count < MAX_TOKENS; at++) {
            char c = Utf16.charAt(text, at);
            int transition = c < Layout.LATIN_1
                    ? latin1[c][state]
                    : Character.isSurrogate(c) ? RuleTable.DEAD : table.step(state, c);
            transitions[count] = transition;
            ends[count] = at;
            count += transition >>> 31;
            state = RuleTable.target(transition);
            if (state == RuleTable.DEAD) {
                break;
            }
        }
        return count;
    }

    int rule(int token) {
        return RuleTable.output(transitions[token]) - Rules.BOUNDARY;
    }

    int end(int token) {
        return ends[token];
    }
}
