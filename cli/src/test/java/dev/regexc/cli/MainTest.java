package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands share. */
class MainTest {
    private static final List<String> COMMANDS = List.of("explain", "draw", "source", "try");

    @Test
    void helpListsTheCommandsAndTheirOptions() {
        String help = Run.of("--help").output();
        for (String command : COMMANDS) {
            assertTrue(help.contains("\n  " + command + " "), help);
            assertTrue(Run.of(command, "--help").output().contains("--flags=FLAGS"));
        }
        assertTrue(Run.of().refusal().contains("Usage: regexc"));
    }

    @Test
    void knowsItsVersion() {
        assertTrue(Run.of("--version").output().matches("regexc \\d+\\.\\d+\\.\\d+\\S*\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"explain", "draw --nfa", "draw --dfa", "source", "try", "try --engine derivatives"})
    void aBadPatternGetsTheMessageOfTheProcessor(String command) {
        assertEquals("""
                error: unclosed group at index 1
                  a(b
                   ^
                Close it with ), or write \\( to match a parenthesis.
                """, Run.of((command + " a(b").split(" ", -1)).refusal());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ix", "i,x", "6", "comments,case_insensitive", "Pattern.COMMENTS | Pattern.CASE_INSENSITIVE"})
    void takesFlagsInAnySpelling(String flags) {
        assertEquals(
                "yes\n",
                Run.piped("AB\n", "try", "--engine=derivatives", "--flags", flags, "a b")
                        .output());
    }

    @Test
    void takesFlagsBeforeTheCommand() {
        assertEquals(
                "yes\n",
                Run.piped("A\n", "--flags=i", "try", "--engine=derivatives", "a")
                        .output());
    }

    @ParameterizedTest
    @ValueSource(strings = {"g", "512", "IGNORECASE"})
    void refusesAnUnknownFlag(String flag) {
        assertTrue(Run.of("explain", "--flags", flag, "a").refusal().contains("'" + flag + "' is not a flag"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1", "-x", "-a-", "@pom.xml", "\"a\"", "--", "--find", ""})
    void takesAPatternAsItIs(String pattern) {
        String[] args = pattern.startsWith("--")
                ? new String[] {"try", "--engine=derivatives", "--", pattern}
                : new String[] {"try", "--engine=derivatives", pattern};
        assertEquals("yes\n", Run.piped(pattern + "\n", args).output());
    }

    @Test
    void refusesAPatternThatTheLocaleGarbled() {
        assertTrue(Run.of("explain", "caf\uFFFD").refusal().contains("UTF-8 locale"));
    }
}
