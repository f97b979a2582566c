package dev.regexc.internal.many;

import dev.regexc.internal.text.Bulk;
import dev.regexc.internal.text.Input;

/**
 * Follows a lexer's {@linkplain Rules#chain chained table} through many tokens at once. A loop that stops at the end of
 * each token spends most of its time on mispredicted branches, and this one has no branch that depends on the tokens.
 */
final class Chain {
    /** A chunk doubles from the one size to the other, so little is copied in vain where the chain often breaks. */
    private static final int MIN_CHUNK = 16;

    private static final int MAX_CHUNK = 512;

    private final RuleTable table;
    private char[] chunk = new char[MIN_CHUNK];

    /** For each token that ends in the chunk, its last transition, with the end's offset in place of the target. */
    private int[] marks = new int[MIN_CHUNK];

    private int base;
    private int size;
    private int state;

    /** How many chars it has read since it started, and 0 if it has to start again. */
    private int length;

    Chain(RuleTable table) {
        this.table = table;
    }

    void restart() {
        length = 0;
    }

    /**
     * Reads on until it has passed some tokens, and returns their count. That is 0 if it cannot tell the next token.
     *
     * @param position the end of the last token
     */
    int follow(Input input, int position) {
        if (length == 0) {
            base = position;
            size = MIN_CHUNK / 2;
            state = RuleTable.DEAD;
        } else if (state == RuleTable.DEAD) {
            return 0;
        }
        int count;
        do {
            base += length;
            size = Math.min(2 * size, MAX_CHUNK);
            if (size > chunk.length) {
                chunk = new char[size];
                marks = new int[size];
            }
            length = Math.min(size, input.end - base);
            Bulk.copy(input.text, base, base + length, chunk, 0);
            count = read(chunk, length, marks);
        } while (count == 0 && length > 0 && state != RuleTable.DEAD);
        return count;
    }

    private int read(char[] chars, int end, int[] found) {
        RuleTable table = this.table;
        int[][] latin1 = table.latin1;
        int state = this.state;
        int count = 0;
        for (int at = 0; at < end; at++) {
            char c = chars[at];
            int transition = c < latin1.length
                    ? latin1[c][state]
                    : Character.isSurrogate(c) ? RuleTable.DEAD : table.step(state, c);
            state = RuleTable.target(transition);
            found[count] = transition - state + at;
            count += transition >>> 31;
            if (state == RuleTable.DEAD) {
                break;
            }
        }
        this.state = state;
        return count;
    }

    int rule(int token) {
        return RuleTable.output(marks[token]) - Rules.BOUNDARY;
    }

    int end(int token) {
        return base + RuleTable.target(marks[token]);
    }
}
