package dev.regexc.compiler.derivatives;

import dev.regexc.compiler.derivatives.Past.Last;
import dev.regexc.compiler.derivatives.Past.Word;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Node.Anchor;
import dev.regexc.compiler.syntax.Node.WordBoundary;

/** A place in a text, as assertions see it: what came before, the next code point, and what comes after that. */
record Position(Past past, int next, Future afterNext) {
    private static final int END = -1;

    static Position atEnd(Past past) {
        return new Position(past, END, Future.NOTHING);
    }

    /** Whether an anchor or a word boundary holds here. */
    boolean satisfies(Node assertion) {
        if (assertion instanceof WordBoundary boundary) {
            Word word = Word.of(boundary);
            boolean wordFollows = word.letters().contains(next) || past.isAttachedMark(next, word);
            return (past.inWord().contains(word) != wordFollows) != boundary.negated();
        }
        Last last = past.last();
        return switch (((Anchor) assertion).kind()) {
            case TEXT_START, PREVIOUS_MATCH_END -> last == Last.NOTHING;
            case TEXT_END -> next == END;
            case LINE_START -> next != END && last != Last.OTHER && !isInsideCrLf();
            case UNIX_LINE_START -> next != END && (last == Last.NOTHING || last == Last.LINE_FEED);
            case LINE_END -> isLineEnd();
            case UNIX_LINE_END -> next == END || next == '\n';
            case LAST_LINE_END ->
                isLineEnd() && (afterNext == Future.NOTHING || (next == '\r' && afterNext == Future.ONE_LINE_FEED));
            case UNIX_LAST_LINE_END -> (next == END || next == '\n') && afterNext == Future.NOTHING;
        };
    }

    private boolean isLineEnd() {
        return next == END || (Past.LINE_TERMINATORS.contains(next) && !isInsideCrLf());
    }

    private boolean isInsideCrLf() {
        return past.last() == Last.CARRIAGE_RETURN && next == '\n';
    }
}
