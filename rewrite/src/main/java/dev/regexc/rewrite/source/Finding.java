package dev.regexc.rewrite.source;

/**
 * What became of one place where a pattern is compiled.
 *
 * @param file the source file
 * @param line its line in the file as the recipe leaves it
 * @param outcome whether it moved
 * @param pattern the pattern as a Java literal, or nothing if it is not constant
 * @param detail the constant that now holds the pattern, or the reason why it was left
 */
public record Finding(String file, int line, Outcome outcome, String pattern, String detail) {
    /** Only the first two are constant patterns. */
    public enum Outcome {
        MOVED,
        LEFT,
        NOT_CONSTANT,
        PLAIN_SPLIT
    }
}
