package dev.regexc.internal.backtrack;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/** Tests word boundaries on one text. */
final class WordBoundaries {
    private final Program program;
    private final Input input;

    /** The run of marks that was scanned last, so that a long one is not scanned again from each of its positions. */
    private int marksFrom;

    private int marksTo;
    private boolean marksHaveBase;

    WordBoundaries(Program program, Input input) {
        this.program = program;
        this.input = input;
    }

    void clear() {
        marksFrom = marksTo = 0;
        marksHaveBase = false;
    }

    boolean isAt(int pc, int at) {
        int start = input.floor(true);
        boolean left = false;
        if (at > start) {
            int c = Utf16.before(input.text, at, 0);
            left = isIn(pc, Layout.ASSERT_WORD, c)
                    || (c <= Character.MAX_VALUE && isIn(pc, Layout.ASSERT_MARKS, c) && followsBase(pc, at, start));
        }
        boolean right = false;
        if (at < input.ceiling(true)) {
            int c = Utf16.at(input.text, at, input.text.length());
            right = isIn(pc, Layout.ASSERT_WORD, c) || (isIn(pc, Layout.ASSERT_MARKS, c) && followsBase(pc, at, start));
        }
        return left != right;
    }

    /** Whether a base character, and then only marks, come before an index. */
    private boolean followsBase(int pc, int at, int start) {
        int from = at;
        while (from < marksFrom || from > marksTo) {
            if (from == start || !isIn(pc, Layout.ASSERT_MARKS, input.text.charAt(from - 1))) {
                marksHaveBase = from > start && isIn(pc, Layout.ASSERT_BASES, input.text.charAt(from - 1));
                marksFrom = marksTo = from;
            } else {
                from--;
            }
        }
        marksTo = Math.max(marksTo, at);
        return marksHaveBase;
    }

    private boolean isIn(int pc, int set, int codePoint) {
        return program.contains(program.code[pc + set], codePoint);
    }
}
