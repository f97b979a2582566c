package dev.regexc.internal.backtrack;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.text.Input;

/** Tests anchors, with the JDK's rules for regions. */
public final class Anchors {
    private Anchors() {}

    /** Whether the answer for a kind of anchor or boundary depends on what follows an open input. */
    static boolean waits(int kind, Input input, int at) {
        CharSequence text = input.text;
        switch (kind) {
            case Layout.TEXT_START:
            case Layout.PREVIOUS_MATCH_END:
                return false;
            case Layout.LAST_LINE_END:
            case Layout.UNIX_LAST_LINE_END:
                return holds(kind, input, at, 0);
            case Layout.LINE_START:
                return at == input.end && (at == 0 || isTerminator(text.charAt(at - 1)));
            case Layout.UNIX_LINE_START:
                return at == input.end && (at == 0 || text.charAt(at - 1) == '\n');
            default:
                return at == input.end;
        }
    }

    /** @param scope the flags of the lookaround that the instruction is in */
    static boolean holds(int kind, Input input, int at, int scope) {
        CharSequence text = input.text;
        int start = input.anchoring ? input.floor((scope & Layout.IN_LOOKBEHIND) != 0) : 0;
        int end = input.anchoring ? input.ceiling((scope & Layout.IN_LOOKAHEAD) != 0) : text.length();
        switch (kind) {
            case Layout.TEXT_START:
                return at == start;
            case Layout.TEXT_END:
                return at == end;
            case Layout.LAST_LINE_END:
                return at == end || (at == end - 1 ? endsLine(text, at) : at == end - 2 && isInCrLf(text, at + 1));
            case Layout.UNIX_LAST_LINE_END:
                return at == end || (at == end - 1 && text.charAt(at) == '\n');
            case Layout.LINE_START:
                return at != end && (at == start || (isTerminator(text.charAt(at - 1)) && !isInCrLf(text, at)));
            case Layout.UNIX_LINE_START:
                return at != end && (at == start || text.charAt(at - 1) == '\n');
            case Layout.LINE_END:
                return at == end || endsLine(text, at);
            case Layout.UNIX_LINE_END:
                return at == end || text.charAt(at) == '\n';
            default:
                return at == input.previousEnd;
        }
    }

    private static boolean endsLine(CharSequence text, int at) {
        return isTerminator(text.charAt(at)) && !isInCrLf(text, at);
    }

    private static boolean isInCrLf(CharSequence text, int at) {
        return at > 0 && text.charAt(at) == '\n' && text.charAt(at - 1) == '\r';
    }

    public static boolean isTerminator(char c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }
}
