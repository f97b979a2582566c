package dev.regexc.processor.model;

/** A declaration uses a type or a constant that does not exist yet. Another processor may still generate it. */
public final class UnresolvedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** @param what the missing thing, as the subject of a sentence */
    UnresolvedException(String what) {
        super(what + " cannot be resolved");
    }
}
