package dev.regexc.compiler;

/** A pattern cannot be matched in linear time, or is past a limit. The message has the place and a cure. */
public final class UnsupportedPatternException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /**
     * Creates the exception.
     *
     * @param message what is wrong, where, and what to do
     */
    public UnsupportedPatternException(String message) {
        super(message);
    }
}
