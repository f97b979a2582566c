package dev.regexc.internal.nfa;

import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/** Tests anchors and word boundaries on the text, with the JDK's rules for regions. */
final class Anchors {
    /** The offsets of a word boundary's sets. */
    private static final int WORD = 3;

    private static final int BASES = 4;
    private static final int MARKS = 5;

    private final Program program;
    private final Input input;

    /** The run of marks that was scanned last, so that a long one is not scanned again from each of its positions. */
    private int marksFrom;

    private int marksTo;
    private boolean marksHaveBase;

    Anchors(Program program, Input input) {
        this.program = program;
        this.input = input;
    }

    void clear() {
        marksFrom = marksTo = 0;
        marksHaveBase = false;
    }

    /** Whether the answer for an instruction depends on text that is still to come. */
    boolean waits(int pc, int at) {
        if (!input.open) {
            return false;
        }
        CharSequence text = input.text;
        return switch (program.code[pc + Program.ARGUMENT]) {
            case Codes.TEXT_START, Codes.PREVIOUS_MATCH_END -> false;
            case Codes.LAST_LINE_END, Codes.UNIX_LAST_LINE_END -> holds(pc, at, 0);
            case Codes.LINE_START -> at == input.end && (at == 0 || isTerminator(text.charAt(at - 1)));
            case Codes.UNIX_LINE_START -> at == input.end && (at == 0 || text.charAt(at - 1) == '\n');
            default -> at == input.end;
        };
    }

    /** @param scope the flags of the lookaround that the instruction is in */
    boolean holds(int pc, int at, int scope) {
        int kind = program.code[pc + Program.ARGUMENT];
        if (kind >= Codes.WORD_BOUNDARY) {
            return isWordBoundary(pc, at) == (kind == Codes.WORD_BOUNDARY);
        }
        CharSequence text = input.text;
        int start = input.anchoring ? input.floor((scope & Codes.IN_LOOKBEHIND) != 0) : 0;
        int end = input.anchoring ? input.ceiling((scope & Codes.IN_LOOKAHEAD) != 0) : text.length();
        return switch (kind) {
            case Codes.TEXT_START -> at == start;
            case Codes.TEXT_END -> at == end;
            case Codes.LAST_LINE_END -> at == end || (at == end - 1 ? endsLine(at) : at == end - 2 && isInCrLf(at + 1));
            case Codes.UNIX_LAST_LINE_END -> at == end || (at == end - 1 && text.charAt(at) == '\n');
            case Codes.LINE_START -> at != end && (at == start || (isTerminator(text.charAt(at - 1)) && !isInCrLf(at)));
            case Codes.UNIX_LINE_START -> at != end && (at == start || text.charAt(at - 1) == '\n');
            case Codes.LINE_END -> at == end || endsLine(at);
            case Codes.UNIX_LINE_END -> at == end || text.charAt(at) == '\n';
            default -> at == input.previousEnd;
        };
    }

    private boolean endsLine(int at) {
        return isTerminator(input.text.charAt(at)) && !isInCrLf(at);
    }

    private boolean isInCrLf(int at) {
        return at > 0 && input.text.charAt(at) == '\n' && input.text.charAt(at - 1) == '\r';
    }

    private static boolean isTerminator(char c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }

    private boolean isWordBoundary(int pc, int at) {
        int start = input.floor(true);
        boolean left = false;
        if (at > start) {
            int c = Utf16.before(input.text, at, 0);
            left = isIn(pc, WORD, c) || (c <= Character.MAX_VALUE && isIn(pc, MARKS, c) && followsBase(pc, at, start));
        }
        boolean right = false;
        if (at < input.ceiling(true)) {
            int c = Utf16.at(input.text, at, input.text.length());
            right = isIn(pc, WORD, c) || (isIn(pc, MARKS, c) && followsBase(pc, at, start));
        }
        return left != right;
    }

    /** Whether a base character, and then only marks, come before an index. */
    private boolean followsBase(int pc, int at, int start) {
        int from = at;
        while (from < marksFrom || from > marksTo) {
            if (from == start || !isIn(pc, MARKS, input.text.charAt(from - 1))) {
                marksHaveBase = from > start && isIn(pc, BASES, input.text.charAt(from - 1));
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
