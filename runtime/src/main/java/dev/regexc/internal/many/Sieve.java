package dev.regexc.internal.many;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Sections;
import dev.regexc.internal.text.Utf16;

/**
 * One pass over a text that tells which members of a set to consider. Its table sets marks: there is one for each
 * constant of the enum, and then some that members share. It is safe to share between threads.
 */
public final class Sieve {
    private final RuleTable table;
    private final int start;

    /** Whether the table's mark on a member proves a match. If not, it only says that some literal is there. */
    private final boolean certain;

    /** The marks of each output. */
    private final int[][] outputs;

    /** For each constant, the shared marks that it needs besides its own. */
    private final int[][] conditions;

    /** The marks before the pass: those of the members that the table knows nothing of. */
    private final long[] unseen;

    public Sieve(char[] halves) {
        Sections sections = new Sections(halves);
        table = RuleTable.read(sections);
        start = sections.number(Layout.RULE_STARTS);
        certain = sections.number(Layout.SIEVE_CERTAIN) != 0;
        outputs = sections.lists(Layout.SIEVE_OUTPUTS);
        conditions = sections.lists(Layout.SIEVE_CONDITIONS);
        unseen = new long[sections.number(Layout.SIEVE_LAST_MARK) / Long.SIZE + 1];
        mark(unseen, sections.list(Layout.SIEVE_UNSEEN));
    }

    /** Makes the pass. */
    public long[] marks(CharSequence text) {
        long[] marks = unseen.clone();
        RuleTable table = this.table;
        int end = text.length();
        int state = start;
        for (int at = 0; at < end && state != RuleTable.DEAD; ) {
            int c = Utf16.at(text, at, end);
            at += Character.charCount(c);
            int transition = table.step(state, c);
            state = RuleTable.target(transition);
            if (RuleTable.output(transition) != 0) {
                mark(marks, outputs[RuleTable.output(transition)]);
            }
        }
        mark(marks, outputs[RuleTable.output(table.stepAtEnd(state))]);
        return marks;
    }

    /** The first member from a number on that the marks leave in question, or -1. */
    public int candidate(long[] marks, int from) {
        for (int member = from; member < conditions.length; member++) {
            long rest = marks[member / Long.SIZE] >>> member;
            if (rest == 0) {
                member |= Long.SIZE - 1;
            } else {
                member += Long.numberOfTrailingZeros(rest);
                if (member < conditions.length && hasAll(marks, conditions[member])) {
                    return member;
                }
            }
        }
        return -1;
    }

    /** Whether a member that is a candidate need not be run. */
    public boolean proves(int member) {
        return certain && !has(unseen, member);
    }

    private static void mark(long[] marks, int[] numbers) {
        for (int number : numbers) {
            marks[number / Long.SIZE] |= 1L << number;
        }
    }

    private static boolean has(long[] marks, int number) {
        return (marks[number / Long.SIZE] & (1L << number)) != 0;
    }

    private static boolean hasAll(long[] marks, int[] numbers) {
        for (int number : numbers) {
            if (!has(marks, number)) {
                return false;
            }
        }
        return true;
    }
}
