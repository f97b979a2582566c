package dev.regexc.internal.engine;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.dfa.Finder;
import dev.regexc.internal.dfa.Marks;
import dev.regexc.internal.text.Input;

/**
 * Asks a finder for the next stretch of a text that is worth searching, for as long as that pays. A search runs until
 * it is past the stretch and has no match under way, and asks again. So neither goes back over the other's ground more
 * than once.
 */
final class Skipper {
    /** Asking costs about as much as searching this many chars. */
    static final int COST = 12;

    private static final int INITIAL_CREDIT = 8 * COST;
    private static final int MAX_CREDIT = 64 * COST;

    /** How far a search goes without a finder that does not pay, before it gives it another try. */
    private static final int REST = 2048;

    /** The last index of the stretch. */
    int last;

    /** Whether the stretch starts where the finder found a window. */
    boolean isAtHit;

    /** The chars that it has skipped lately, less what that cost. */
    private int credit = INITIAL_CREDIT;

    private int restsUntil;

    @Nullable
    private Marks marks;

    /** Must be called when the text changes, unless it only grows. */
    void clear() {
        credit = INITIAL_CREDIT;
        restsUntil = 0;
        if (marks != null) {
            marks.clear();
        }
    }

    /** The first index of the next stretch, or {@link Finder#NONE}. */
    int next(Finder finder, Input input, int from) {
        isAtHit = false;
        if (from < restsUntil) {
            last = restsUntil;
            return from;
        }
        if (marks == null && finder.hasProbes() && input.end - from >= Strategy.MARKS_LENGTH) {
            marks = new Marks();
        }
        int hit = finder.next(input, from, input.end < Strategy.MARKS_LENGTH ? null : marks);
        if (hit == Finder.NONE) {
            return Finder.NONE;
        }
        int start = finder.earliestStart(input.text, from, hit);
        isAtHit = start == hit;
        last = finder.isForEnd() ? input.end : hit;
        earn(start - from - COST);
        if (credit < 0) {
            credit = INITIAL_CREDIT;
            last = restsUntil = last + Math.min(REST, input.end - last);
        }
        return start;
    }

    /** Counts chars that the search DFA did not have to read. */
    void earn(int chars) {
        credit += Math.min(MAX_CREDIT - credit, chars);
    }
}
