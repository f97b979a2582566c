package dev.regexc.compiler.hazard;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** What a program does with a pattern. */
public enum Call {
    MATCHES("matches"),
    LOOKING_AT("lookingAt"),
    FIND("find"),

    /** One search after another, as in {@code replaceAll} and {@code split}. */
    FIND_ALL("find");

    /** What to assume if the calls are not known. */
    public static final Set<Call> USUAL = Set.of(MATCHES, FIND);

    private final String method;

    Call(String method) {
        this.method = method;
    }

    /** The call that a method of {@code Pattern}, {@code Matcher} or {@code String} makes, if it makes one. */
    public static Optional<Call> of(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "matches", "asMatchPredicate" -> MATCHES;
                    case "lookingAt" -> LOOKING_AT;
                    case "find", "replaceFirst", "asPredicate" -> FIND;
                    case "replaceAll", "results", "split", "splitAsStream", "splitWithDelimiters" -> FIND_ALL;
                    default -> null;
                });
    }

    /** The method of {@link Matcher} that does it. */
    public String method() {
        return method;
    }

    boolean searches() {
        return this == FIND || this == FIND_ALL;
    }

    void runOn(Matcher matcher) {
        boolean found = this == MATCHES ? matcher.matches() : this == LOOKING_AT ? matcher.lookingAt() : matcher.find();
        while (found && this == FIND_ALL) {
            found = matcher.find();
        }
    }
}
