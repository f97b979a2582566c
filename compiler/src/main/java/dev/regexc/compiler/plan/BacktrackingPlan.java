package dev.regexc.compiler.plan;

import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern that runs on {@code java.util.regex}.
 *
 * @param reason what keeps it from having an automaton, as a noun phrase
 */
public record BacktrackingPlan(ParsedPattern pattern, String reason) implements Plan {
    @Override
    public OptionalInt mismatch(String text) {
        return mismatch(pattern, text);
    }

    /** A text stops matching at the first char after which the JDK no longer wants to see more. */
    static OptionalInt mismatch(ParsedPattern pattern, String text) {
        Matcher matcher = Pattern.compile(pattern.text(), pattern.flags()).matcher(text);
        if (matcher.matches()) {
            return OptionalInt.empty();
        }
        int index = 0;
        while (index < text.length() && (matcher.region(0, index + 1).matches() || matcher.hitEnd())) {
            index++;
        }
        return OptionalInt.of(index);
    }

    @Override
    public boolean neverMatches() {
        return false;
    }

    @Override
    public List<String> explanation(Set<Use> uses) {
        return List.of("It runs on java.util.regex because of " + reason
                + ", so its time is not linear in the text, and it may overflow the stack.");
    }
}
