package dev.regexc.internal.nfa;

import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;

/** Tests anchors, with the JDK's rules for regions. */
final class Anchors {
    private Anchors() {}

    /** Whether the answer for a kind of anchor or boundary depends on what follows an open input. */
    static boolean waits(int kind, Input input, int at) {
        CharSequence text = input.text;
        return switch (kind) {
            case Codes.TEXT_START, Codes.PREVIOUS_MATCH_END -> false;
            case Codes.LAST_LINE_END, Codes.UNIX_LAST_LINE_END -> holds(kind, input, at, 0);
            case Codes.LINE_START -> at == input.end && (at == 0 || isTerminator(text.charAt(at - 1)));
            case Codes.UNIX_LINE_START -> at == input.end && (at == 0 || text.charAt(at - 1) == '\n');
            default -> at == input.end;
        };
    }

    /** @param scope the flags of the lookaround that the instruction is in */
    static boolean holds(int kind, Input input, int at, int scope) {
        CharSequence text = input.text;
        int start = input.anchoring ? input.floor((scope & Codes.IN_LOOKBEHIND) != 0) : 0;
        int end = input.anchoring ? input.ceiling((scope & Codes.IN_LOOKAHEAD) != 0) : text.length();
        return switch (kind) {
            case Codes.TEXT_START -> at == start;
            case Codes.TEXT_END -> at == end;
            case Codes.LAST_LINE_END ->
                at == end || (at == end - 1 ? endsLine(text, at) : at == end - 2 && isInCrLf(text, at + 1));
            case Codes.UNIX_LAST_LINE_END -> at == end || (at == end - 1 && text.charAt(at) == '\n');
            case Codes.LINE_START ->
                at != end && (at == start || (isTerminator(text.charAt(at - 1)) && !isInCrLf(text, at)));
            case Codes.UNIX_LINE_START -> at != end && (at == start || text.charAt(at - 1) == '\n');
            case Codes.LINE_END -> at == end || endsLine(text, at);
            case Codes.UNIX_LINE_END -> at == end || text.charAt(at) == '\n';
            default -> at == input.previousEnd;
        };
    }

    private static boolean endsLine(CharSequence text, int at) {
        return isTerminator(text.charAt(at)) && !isInCrLf(text, at);
    }

    private static boolean isInCrLf(CharSequence text, int at) {
        return at > 0 && text.charAt(at) == '\n' && text.charAt(at - 1) == '\r';
    }

    private static boolean isTerminator(char c) {
        return c == '\n' || c == '\r' || c == '\u0085' || c == '\u2028' || c == '\u2029';
    }
}
