package dev.regexc.internal.backtrack;

import dev.regexc.internal.text.Outcome;

/** How the backtracker asks the driver about a lookahead that has a DFA. */
public interface Lookaheads {
    /** Whether the body matches at an index, unless the DFA that a field of the header names cannot tell. */
    Outcome test(int field, int index);
}
