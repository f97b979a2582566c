package dev.regexc.compiler.syntax;

/** The character tests of the pattern syntax, which knows only ASCII letters, digits and spaces. */
final class Ascii {
    private Ascii() {}

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(int c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }

    /** The value of a digit, or -1. */
    static int digit(int c, int radix) {
        return c >= 0 && c < 0x80 ? Character.digit(c, radix) : -1;
    }
}
