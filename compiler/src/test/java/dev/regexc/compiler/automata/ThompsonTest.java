package dev.regexc.compiler.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThompsonTest {
    private static Optional<Nfa> construct(String pattern) throws PatternException {
        return Thompson.construct(Factoring.apply(Parser.parse(pattern, 0).root()), Thompson.MAX_STATES);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            abc :: 3
            a+ :: 1
            a{2,4} :: 4
            abc|abd|x|abe :: 6
            ab|[ax]c|ad :: 6
            """)
    void readsEachCharacterInAsFewStatesAsPrioritiesAllow(String pattern, long readers) throws PatternException {
        Nfa nfa = construct(pattern).orElseThrow();
        assertEquals(
                readers,
                nfa.states().stream()
                        .filter(state -> state.kind() == Nfa.Kind.CHARS)
                        .count());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(a*)*", "(|a)+", "((a?|\\b)*b?)*", "(?>(a|)*)*"})
    void everyCycleReadsACharacter(String pattern) throws PatternException {
        Nfa nfa = construct(pattern).orElseThrow();
        for (int id = 1; id < nfa.size(); id++) {
            Nfa.State state = nfa.state(id);
            BitSet successors = new BitSet();
            successors.set(state.next());
            successors.set(state.kind() == Nfa.Kind.SPLIT ? state.arg() : state.next());
            assertTrue(state.kind() == Nfa.Kind.CHARS
                    || !nfa.closure(successors, any -> true).get(id));
        }
    }

    @Test
    void copiesOfALookaroundShareOneBody() throws PatternException {
        List<Nfa.Lookaround> bodies =
                construct("(?:(?<!ab?).){50}").orElseThrow().lookarounds();
        assertEquals(1, bodies.size());
        assertEquals(2, bodies.get(0).maxLength());
    }

    @ParameterizedTest
    @ValueSource(strings = {"((a{1000}){1000}){1000}", "(?:(?:){100000}){100000}", "a{0,2147483646}"})
    void givesUpPastTheLimit(String pattern) throws PatternException {
        assertEquals(Optional.empty(), construct(pattern));
    }
}
