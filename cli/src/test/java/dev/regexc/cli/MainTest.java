package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What all commands share. */
class MainTest {
    private static final List<String> COMMANDS = List.of("explain", "draw", "source", "try");

    @ParameterizedTest
    @ValueSource(strings = {"audit", "explain", "draw", "lexer", "source", "try"})
    void theExampleOfEachCommandRuns(String command) {
        Matcher example = Pattern.compile("regexc (" + command + " [^|\n]*)")
                .matcher(Run.of("--help").output());
        assertTrue(example.find() && Run.of(command, "--help").output().contains(example.group()));
        Run run = Run.piped("width=80\n", example.group(1).replace("'", "").split(" "));
        assertEquals(0, run.status(), run::toString);
        assertFalse(run.out().isBlank());
    }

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
    @ValueSource(strings = {"-1", "-x", "-a-", "@pom.xml", "\"a\"", "--", "--find", "--boundary", ""})
    void takesAPatternAsItIs(String pattern) {
        String[] args = List.of("--", "--find").contains(pattern)
                ? new String[] {"try", "--engine=derivatives", "--", pattern}
                : new String[] {"try", "--engine=derivatives", pattern};
        assertEquals("yes\n", Run.piped(pattern + "\n", args).output());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            try --fnd a+                => --fnd => Did you mean --find?
            try a+ --FIND               => --FIND => Did you mean --find?
            try -find                   => -find => Did you mean --find?
            --flag=i explain a          => --flag => Did you mean --flags?
            source --allow a            => --allow => Did you mean --allow-backtracking?
            explain --verbose a+        => --verbose => See regexc explain --help.
            draw -a --find              => --find => See regexc draw --help.
            """)
    void namesAnUnknownOption(String command, String option, String advice) {
        assertEquals(
                "error: unknown option " + option + "\n" + advice + " If it is the pattern, put -- before it.\n",
                Run.of(command.split(" ", -1)).refusal());
    }

    @ParameterizedTest
    @ValueSource(strings = {"explain a+", "draw a+", "source a+", "try --engine=derivatives a+", "--help"})
    void lostOutputIsAFailure(String command) {
        assertEquals(
                new Run(1, "", "error: the output could not be written: No space left on device\n"),
                Run.failingWith("No space left on device", command.split(" ", -1)));
        assertEquals(new Run(0, "", ""), Run.failingWith("Broken pipe", command.split(" ", -1)));
    }

    @Test
    void givesTheWarningsOfABuild() {
        String warning = "java.util.regex matches the lookbehind at index 0 differently";
        assertTrue(Run.of("explain", "(?<=a+b+)c").output().contains("Warning\n  " + warning));
        for (String command : List.of("source", "try")) {
            Run run = Run.of(command, "(?<=a+b+)c");
            assertEquals(0, run.status());
            assertTrue(run.err().startsWith("warning: " + warning), run.err());
        }
    }

    @Test
    void refusesAPatternThatTheLocaleGarbled() {
        assertTrue(Run.of("explain", "caf\uFFFD").refusal().contains("UTF-8 locale"));
    }
}
