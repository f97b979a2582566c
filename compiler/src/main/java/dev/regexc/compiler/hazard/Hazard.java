package dev.regexc.compiler.hazard;

import dev.regexc.compiler.syntax.Span;
import java.util.List;
import java.util.Locale;

/**
 * A way to make {@code java.util.regex} hang or overflow its stack, which the running JDK has shown.
 *
 * @param degree the power of the text's length that polynomial time grows with
 * @param chars about how long the text must be for a billion reads, or to overflow a stack of 1 MB
 * @param loops the loops at fault
 */
public record Hazard(Kind kind, int degree, Call call, Attack attack, long chars, List<Span> loops) {
    public enum Kind {
        EXPONENTIAL,
        POLYNOMIAL,
        OVERFLOW
    }

    /** Such as "quadratic time in find, at 45,000 chars". */
    public String summary() {
        String harm = switch (kind) {
            case EXPONENTIAL -> "exponential time";
            case POLYNOMIAL -> degree == 2 ? "quadratic time" : degree == 3 ? "cubic time" : "time of degree " + degree;
            case OVERFLOW -> "stack overflow";
        };
        return String.format(Locale.ROOT, "%s in %s, at %,d chars", harm, call.method(), chars);
    }

    /** How to change the pattern if it is to stay on the JDK. */
    public String advice() {
        if (kind == Kind.OVERFLOW) {
            return "repeat one character class in place of the group, or make the loop possessive";
        }
        if (kind == Kind.POLYNOMIAL && degree == 2 && loops.size() == 1 && call.searches()) {
            return "give the loop a bound, or keep the search from starting again inside it";
        }
        return "rewrite it so that the marked parts cannot match one text in several ways";
    }
}
