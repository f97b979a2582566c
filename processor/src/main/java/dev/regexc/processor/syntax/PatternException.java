package dev.regexc.processor.syntax;

/** A pattern that is invalid or cannot be compiled. The message is ready to show: the reason, the place, the cure. */
public final class PatternException extends Exception {
    private static final long serialVersionUID = 1;

    /**
     * @param reason what is wrong, as a line that stands alone
     * @param advice a sentence on what to do
     */
    public PatternException(String reason, String pattern, Span span, String advice) {
        super(reason + "\n" + Excerpt.of(pattern, span) + "\n" + advice);
    }
}
