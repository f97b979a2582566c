package dev.regexc.cli;

/** A request that cannot be met, with a message that says what to do instead. */
final class UsageException extends Exception {
    private static final long serialVersionUID = 1;

    UsageException(String message) {
        super(message);
    }
}
