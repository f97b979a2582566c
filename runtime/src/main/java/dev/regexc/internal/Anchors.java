package dev.regexc.internal;

/** Tests anchors and word boundaries on the text, with the JDK's rules for regions. */
final class Anchors {
    private static final int TEXT_START = 0;
    private static final int TEXT_END = 1;
    private static final int LAST_LINE_END = 2;
    private static final int UNIX_LAST_LINE_END = 3;
    private static final int LINE_START = 4;
    private static final int UNIX_LINE_START = 5;
    private static final int LINE_END = 6;
    private static final int UNIX_LINE_END = 7;
    static final int PREVIOUS_MATCH_END = 8;
    private static final int WORD_BOUNDARY = 9;

    private final Nfa nfa;
    private final Input input;

    /** The run of marks that was scanned last, so that a long one is not scanned again from each of its positions. */
    private int marksFrom;

    private int marksTo;
    private boolean marksHaveBase;

    Anchors(Nfa nfa, Input input) {
        this.nfa = nfa;
        this.input = input;
    }

    void clear() {
        marksFrom = marksTo = 0;
        marksHaveBase = false;
    }

    boolean holds(Nfa.Assertion assertion, int at, int scope) {
        if (assertion.kind() >= WORD_BOUNDARY) {
            return isWordBoundary(assertion, at) == (assertion.kind() == WORD_BOUNDARY);
        }
        CharSequence text = input.text;
        int start = input.anchoring ? input.floor(scope) : 0;
        int end = input.anchoring ? input.ceiling(scope) : text.length();
        return switch (assertion.kind()) {
            case TEXT_START -> at == start;
            case TEXT_END -> at == end;
            case LAST_LINE_END -> at == end || (at == end - 1 ? endsLine(at) : at == end - 2 && isInCrLf(at + 1));
            case UNIX_LAST_LINE_END -> at == end || (at == end - 1 && text.charAt(at) == '\n');
            case LINE_START -> at != end && (at == start || (isTerminator(text.charAt(at - 1)) && !isInCrLf(at)));
            case UNIX_LINE_START -> at != end && (at == start || text.charAt(at - 1) == '\n');
            case LINE_END -> at == end || endsLine(at);
            case UNIX_LINE_END -> at == end || text.charAt(at) == '\n';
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

    private boolean isWordBoundary(Nfa.Assertion sets, int at) {
        int start = input.floor(Input.IN_LOOKBEHIND);
        int end = input.ceiling(Input.IN_LOOKAHEAD);
        boolean left = false;
        if (at > start) {
            int c = Utf16.before(input.text, at, 0);
            left = isIn(sets.word(), c)
                    || (c <= Character.MAX_VALUE && isIn(sets.marks(), c) && followsBase(sets, at, start));
        }
        boolean right = false;
        if (at < end) {
            int c = Character.codePointAt(input.text, at);
            right = isIn(sets.word(), c) || (isIn(sets.marks(), c) && followsBase(sets, at, start));
        }
        return left != right;
    }

    /** Whether a base character, and then only marks, come before an index. */
    private boolean followsBase(Nfa.Assertion sets, int at, int start) {
        int from = at;
        while (from < marksFrom || from > marksTo) {
            if (from == start || !isIn(sets.marks(), input.text.charAt(from - 1))) {
                marksHaveBase = from > start && isIn(sets.bases(), input.text.charAt(from - 1));
                marksFrom = marksTo = from;
            } else {
                from--;
            }
        }
        marksTo = Math.max(marksTo, at);
        return marksHaveBase;
    }

    private boolean isIn(int set, int codePoint) {
        return nfa.contains(set, nfa.classes.of(codePoint));
    }
}
