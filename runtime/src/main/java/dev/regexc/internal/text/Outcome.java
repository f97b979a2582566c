package dev.regexc.internal.text;

/** What an attempt to match has found out. */
public enum Outcome {
    MATCH,
    NO_MATCH,
    /** The input is open, and the answer depends on text that is still to come. */
    NEEDS_MORE,
    /** This engine cannot tell, so another has to. The driver never gives this to its caller. */
    UNDECIDED
}
