package app;

import dev.regexc.Lexer;
import dev.regexc.Regex;

/** A lexer. */
@Lexer(skip = "\\s+")
public enum Token {
    /** A keyword. */
    @Regex("if")
    IF,
    /** Any other word. */
    @Regex("[a-z]+")
    NAME
}
