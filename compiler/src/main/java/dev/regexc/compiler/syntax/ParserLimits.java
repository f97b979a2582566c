package dev.regexc.compiler.syntax;

/**
 * Bounds on what the parser does for one pattern.
 *
 * @param length the most chars
 * @param nesting the most levels of groups and classes
 * @param properties the most different properties. The first use of each asks the JDK about every code point.
 * @param ranges the most ranges of code points in all classes together. {@code \p{L}} has about 700.
 */
public record ParserLimits(int length, int nesting, int properties, int ranges) {
    /** For a pattern in a program's own source. */
    static final ParserLimits BUILD =
            new ParserLimits(Integer.MAX_VALUE, Parser.MAX_NESTING, Integer.MAX_VALUE, Integer.MAX_VALUE);

    /** For a pattern from anywhere else. */
    public static final ParserLimits UNTRUSTED = new ParserLimits(50_000, Parser.MAX_NESTING, 32, 250_000);

    /** A tree that was parsed with these is too deep for the later stages. */
    public static final ParserLimits NONE =
            new ParserLimits(Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE);
}
