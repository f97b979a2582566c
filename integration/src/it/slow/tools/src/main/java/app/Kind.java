package app;

import dev.regexc.Regex;

/** A set. */
public enum Kind {
    /** Digits. */
    @Regex("\\d+")
    INT,
    /** Digits, perhaps with a fraction. */
    @Regex("\\d+(\\.\\d+)?")
    NUMBER
}
