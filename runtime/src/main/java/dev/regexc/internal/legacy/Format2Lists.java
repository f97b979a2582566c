package dev.regexc.internal.legacy;

import dev.regexc.internal.table.Layout;
import java.util.Arrays;

/**
 * Cuts the tables of sets and lexers of format 2, which are read from start to end, into the sections of format 3. In
 * format 2, a list is its length and then its items, and a list of lists is their count and then each.
 */
public final class Format2Lists {
    private static final int MAX_SECTIONS = 16;

    private final int[] old;
    private final int[][] sections = new int[MAX_SECTIONS][0];
    private int at;

    private Format2Lists(int[] old) {
        this.old = old;
    }

    public static char[] sieve(String packed) {
        Format2Lists table = new Format2Lists(OldPacked.unpack(packed));
        table.transitions();
        table.take(Layout.RULE_STARTS, 1);
        table.take(Layout.SIEVE_CERTAIN, 1);
        // The number of the first member is of no use.
        table.next();
        table.takeLists(Layout.SIEVE_OUTPUTS);
        table.takeLists(Layout.SIEVE_CONDITIONS);
        table.take(Layout.SIEVE_LAST_MARK, 1);
        table.take(Layout.SIEVE_UNSEEN, table.next());
        return table.toArray();
    }

    public static char[] lexer(String packed) {
        Format2Lists table = new Format2Lists(OldPacked.unpack(packed));
        table.transitions();
        table.take(Layout.RULE_STARTS, table.next());
        table.takeLists(Layout.LEXER_CONTEXT_STEPS);
        table.take(Layout.LEXER_LONERS, table.next());
        table.takeLists(Layout.LEXER_LONERS_BY_CLASS);
        table.take(Layout.LEXER_CHAINED, 1);
        return table.toArray();
    }

    /** The class map, the number of live states, their targets and their outputs. */
    private void transitions() {
        take(Layout.RULE_CLASSES, next());
        int entries = next() * (sections[Layout.RULE_CLASSES][0] + 1);
        take(Layout.RULE_TARGETS, entries);
        take(Layout.RULE_OUTPUTS, entries);
    }

    private int next() {
        return old[at++];
    }

    private void take(int section, int length) {
        sections[section] = Arrays.copyOfRange(old, at, at + length);
        at += length;
    }

    private void takeLists(int section) {
        int end = at + 1;
        for (int lists = old[at]; lists > 0; lists--) {
            end += 1 + old[end];
        }
        take(section, end - at);
    }

    private char[] toArray() {
        IntList out = new IntList().add(new int[MAX_SECTIONS + 1]);
        for (int section = 0; section < MAX_SECTIONS; section++) {
            out.set(section, out.size());
            out.add(sections[section]);
        }
        out.set(MAX_SECTIONS, out.size());
        return IntList.halves(out.toArray());
    }
}
