package dev.regexc.compiler.syntax;

/** A pattern that is invalid or cannot be compiled. The message is ready to show: the reason, the place, the cure. */
public final class PatternException extends Exception {
    private static final long serialVersionUID = 1;

    private final String reason;
    private final int index;
    private final boolean invalid;

    private PatternException(String reason, String pattern, Span span, String advice, boolean invalid) {
        super(reason + "\n" + Excerpt.of(pattern, span) + "\n" + advice);
        this.reason = reason;
        this.index = span.start();
        this.invalid = invalid;
    }

    /**
     * For a pattern that {@code java.util.regex} refuses too.
     *
     * @param reason what is wrong, as a line that stands alone
     * @param advice a sentence on what to do
     */
    public static PatternException invalid(String reason, String pattern, Span span, String advice) {
        return new PatternException(reason, pattern, span, advice, true);
    }

    /** The same for a pattern that needs backtracking, or is past a limit. */
    public static PatternException unsupported(String reason, String pattern, Span span, String advice) {
        return new PatternException(reason, pattern, span, advice, false);
    }

    /** The reason alone, without the index. */
    public String description() {
        return reason.replace(" at index " + index, "");
    }

    public int index() {
        return index;
    }

    public boolean isInvalid() {
        return invalid;
    }
}
