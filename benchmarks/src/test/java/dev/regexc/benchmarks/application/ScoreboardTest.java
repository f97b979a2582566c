package dev.regexc.benchmarks.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.benchmarks.driver.Call;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.report.Race;
import dev.regexc.benchmarks.workload.Expression;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ScoreboardTest {
    private static final Expression A = new Expression("a", 0);
    private static final Probe PROBE = new Probe(0, Call.FIND, List.of("x", "y"));

    private final Scoreboard board = new Scoreboard();

    @Test
    void anotherAnswerIsAFaultAndNoRace() {
        board.add("page", A, PROBE, new Outcome(1, 8, ""), new Outcome(2, 4, ""));
        assertEquals(List.of(), board.races());
        assertTrue(board.faults().get(0).startsWith("another answer than the JDK's, page"));
    }

    @Test
    void onlyAFinishedRaceReplacesAnother() {
        board.add("page", A, PROBE, new Outcome(1, 8, ""), new Outcome(1, 40, ""));
        board.add("page", A, PROBE, new Outcome(1, 8, ""), new Outcome(1, 20, ""));
        board.add("page", A, PROBE, Outcome.NOT_RUN, new Outcome(1, 2, ""));
        assertEquals(List.of(new Race("page", A, "x", 4, 10)), board.races());
        assertEquals(List.of(), board.walkovers());
    }

    @Test
    void theOracleGivesUpWhereTheJdkWouldRunForEver() {
        Oracle oracle = new Oracle(List.of(new Expression("a?".repeat(60) + "a{60}", 0)), 100_000);
        assertEquals(OptionalLong.empty(), oracle.answer(new Probe(0, Call.MATCH, List.of("a".repeat(60)))));
        assertEquals(OptionalLong.of(0), oracle.answer(new Probe(0, Call.MATCH, List.of("b"))));
    }
}
