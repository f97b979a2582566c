package app;

import dev.regexc.Regex;
import dev.regexc.RegexCases;

/** Cases. */
@RegexCases
public sealed interface Command {
    /**
     * A move.
     *
     * @param steps how far
     */
    @Regex("move (-?\\d+)")
    record Move(long steps) implements Command {}

    /** The end. */
    @Regex("quit")
    record Quit() implements Command {}
}
