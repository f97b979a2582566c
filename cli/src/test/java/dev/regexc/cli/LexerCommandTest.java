package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LexerCommandTest {
    @Test
    void explainsEachRuleAndTheEngine() {
        assertEquals("""
                Rule IF: if
                  the text "if"
                Rule #2: [a-z]+
                  once or more:
                    a character in [a-z]
                Rule skip: ,
                  the text ","
                Engine
                  A DFA of 5 states, over 5 character classes, runs 3 of 3 rules.
                """, Run.of("lexer", "--skip", ",", "IF=if", "[a-z]+").output());
    }

    @Test
    void drawsTheWinnerOfEachState() {
        assertEquals("""
                0 -> 1 [label="<"]
                1 [shape=doublecircle]
                1 [xlabel="LESS"]
                1 -> 2 [label="="]
                2 [shape=doublecircle]
                2 [xlabel="AT_MOST"]
                """, states("lexer", "--draw", "LESS=<", "AT_MOST=<="));
    }

    @Test
    void drawsWhatDependsOnTheTextAround() {
        assertEquals("""
                start -> 1 [label="as after \\" \\""]
                0 -> 2 [label="a"]
                1 -> 3 [label="a"]
                2 [shape=doublecircle]
                2 [xlabel="FIRST"]
                3 [shape=doublecircle]
                3 [xlabel="CALL before b\\nA before [^b] or the end"]
                """, states("lexer", "--draw", "FIRST=^a", "CALL=a(?=b)", "A=a"));
    }

    @Test
    void warnsAsTheBuildDoes() {
        Run run = Run.of("lexer", "--draw", "NAME=[a-z]+", "IF=if", "FAR=1(?=23)");
        assertEquals(0, run.status());
        assertTrue(run.err().startsWith("warning: rule IF can never win: NAME always beats it\n"), run.err());
        assertTrue(run.err().contains("warning: rule FAR is not in the drawing, because it looks more"), run.err());
    }

    @Test
    void namesEveryFaultyRule() {
        String errors = Run.of("lexer", "A=(", "b", "c*").refusal();
        assertTrue(errors.startsWith("error: rule A: unclosed group"), errors);
        assertTrue(errors.contains("\nerror: rule #3 can match the empty text\n"), errors);
    }

    private static String states(String... args) {
        return Run.of(args)
                .output()
                .lines()
                .dropWhile(line -> !line.equals("  start -> 0"))
                .skip(1)
                .takeWhile(line -> !line.equals("}"))
                .map(line -> line.strip() + "\n")
                .collect(Collectors.joining());
    }
}
