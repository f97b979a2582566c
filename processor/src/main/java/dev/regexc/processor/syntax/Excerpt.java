package dev.regexc.processor.syntax;

/** Shows a place in a text, for an error message. */
public final class Excerpt {
    private Excerpt() {}

    /** Two indented lines: the text, and carets under the span. */
    public static String of(String text, Span span) {
        return "  " + text + "\n  " + " ".repeat(span.start()) + "^".repeat(Math.max(1, span.end() - span.start()));
    }
}
