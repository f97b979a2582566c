package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DrawCommandTest {
    @Test
    void drawsTheMinimalDfaWithoutItsDeadState() {
        assertEquals("""
                0 -> 1 [label="[a-z]"]
                1 [shape=doublecircle]
                1 -> 1 [label="[0-9a-z]"]
                """, states("--dfa", "(?:[a-m]|[n-z])[a-z0-9]*"));
    }

    @Test
    void drawsADfaForAnythingAndForNothing() {
        assertEquals("""
                0 [shape=doublecircle]
                0 -> 0 [label="[\\\\s\\\\S]"]
                """, states("--dfa", "(?s).*"));
        assertEquals("", states("--dfa", "a^"));
    }

    @Test
    void drawsTheNfaWithItsPrioritiesAndGroups() {
        assertEquals("""
                0 -> 1 [label="open n", style=dashed]
                1 -> 2 [label="[a-z]"]
                2 -> 3 [label="1st", style=dashed]
                2 -> 1 [label="2nd", style=dashed]
                3 -> 4 [label="close n", style=dashed]
                4 -> 5 [label="a word boundary", style=dashed]
                5 [shape=doublecircle]
                """, states("--nfa", "(?<n>[a-z]+?)\\b"));
    }

    @Test
    void drawsALookaroundApart() {
        assertEquals("""
                0 -> 2 [label="if not followed by state 1", style=dashed]
                1 -> 3 [label="a"]
                2 [shape=doublecircle]
                3 [shape=doublecircle]
                """, states("--nfa", "(?!a)"));
    }

    @Test
    void thePatternStaysText() {
        String dot = Run.of("draw", "\"&lt;\\\\N\n").output();
        assertTrue(dot.contains("  label=\"\\\"&amp;lt;\\\\\\\\N\\\\n\"\n"), dot);
        assertTrue(dot.contains("  0 -> 1 [label=\"\\\"\"]\n"), dot);
    }

    @Test
    void cutsTheLabelOfALargeClass() {
        assertTrue(states("--dfa", "\\p{L}").matches("(?s)0 -> 1 \\[label=\"\\[A-Za-z.{1,120} more ranges\\)\"].*"));
    }

    @Test
    void saysWhyThereIsNothingToDraw() {
        assertTrue(Run.of("draw", "--dfa", "[ab]*a[ab]{24}").refusal().contains("Use --nfa"));
        assertTrue(Run.of("draw", "--allow-backtracking", "(.)\\1").refusal().contains("backreference"));
        assertTrue(Run.of("draw", "--nfa", "--dfa", "a").refusal().contains("exclude each other"));
    }

    private static String states(String kind, String pattern) {
        String dot = Run.of("draw", kind, pattern).output();
        assertTrue(dot.startsWith("digraph {\n") && dot.endsWith("\n}\n"), dot);
        return dot.lines()
                .filter(line -> line.matches(" {2}\\d.*"))
                .map(line -> line.strip() + "\n")
                .collect(Collectors.joining());
    }
}
