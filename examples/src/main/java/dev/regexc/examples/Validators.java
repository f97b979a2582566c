package dev.regexc.examples;

import dev.regexc.Regex;
import java.util.regex.Pattern;

/** The checks of a sign-up form, in one interface. Its examples are tried on every build. */
public interface Validators {
    String LABEL = "[a-z\\d](?:[a-z\\d-]*[a-z\\d])?";

    @Regex(
            value = "[a-z][a-z\\d_]{2,15}",
            examples = "user_1",
            counterexamples = {"ab", "1user"})
    boolean isUserName(CharSequence text);

    @Regex(
            value = "[\\w.+-]+@" + LABEL + "(?:\\." + LABEL + ")+",
            flags = Pattern.CASE_INSENSITIVE,
            examples = "first.last+tag@Example.org",
            counterexamples = {"user@localhost", "user@-example.org"})
    boolean isEmail(CharSequence text);

    /** The lookaheads cost no backtracking: like every pattern here, this takes time linear in the text. */
    @Regex(
            value = "(?=.*[a-z])(?=.*[A-Z])(?=.*\\d).{10,}",
            examples = "Correct horse 9",
            counterexamples = {"Short 9", "no capitals 9"})
    boolean isStrongPassword(CharSequence text);

    @Regex("\\p{Cntrl}")
    boolean containsControlCharacter(CharSequence text);
}
