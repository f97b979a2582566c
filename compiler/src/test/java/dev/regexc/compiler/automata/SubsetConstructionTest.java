package dev.regexc.compiler.automata;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubsetConstructionTest {
    private static Nfa nfa(String pattern) throws PatternException {
        return Thompson.construct(Lowering.apply(Parser.parse(pattern, 0).root()), Thompson.MAX_STATES)
                .orElseThrow();
    }

    private static Optional<TaggedDfa> dfa(String pattern, Goal goal) throws PatternException {
        Nfa nfa = nfa(pattern);
        return SubsetConstruction.determinize(nfa, Partition.of(nfa.sets()), goal)
                .map(SubsetConstruction.Result::dfa);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            (a|b)*abb :: 4
            [ab]*a[ab]{5} :: 64
            (a*)*|a+ :: 1
            ^abc$ :: 4
            a\\bb :: 0
            a++a :: 0
            (?=.*a)(?=.*b)[abc]* :: 4
            (?=.*[a-z])(?=.*\\d).{8,} :: 28
            """)
    void theWholeTextDfaIsMinimal(String pattern, int liveStates) throws PatternException {
        assertEquals(liveStates, dfa(pattern, Goal.whole(0)).orElseThrow().size() - TaggedDfa.FIRST_LIVE);
    }

    @Test
    void givesUpOnAnExplosion() throws PatternException {
        assertEquals(Optional.empty(), dfa("[ab]*a[ab]{24}", Goal.whole(0)));
    }

    @Test
    void aLoopInAGroupMakesNoMoves() throws PatternException {
        TaggedDfa dfa = dfa("(a+)(b*)", Goal.prefix(6)).orElseThrow();
        int loops = 0;
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column = 0; column < dfa.columns() - 2; column++) {
                if (dfa.next(state, column) == state) {
                    assertEquals(List.of(), dfa.moves(state, column));
                    loops++;
                }
            }
        }
        assertEquals(2, loops);
    }

    @ParameterizedTest
    @CsvSource({"ab+c, abbc, -1", "ab+c, abxc, 2", "ab+c, abb, 3", "'[ab]*a[ab]{24}', abc, 2"})
    void findsWhereATextStopsMatching(String pattern, String text, int index) throws PatternException {
        Nfa nfa = nfa(pattern);
        assertEquals(
                index,
                SubsetConstruction.mismatch(nfa, Partition.of(nfa.sets()), text)
                        .orElseThrow()
                        .orElse(-1));
    }

    @Test
    void theAlphabetMergesWhatNoSetTellsApart() throws PatternException {
        Partition alphabet = Partition.of(nfa("[a-fx-z][d-y]").sets());
        assertEquals(4, alphabet.size());
        assertEquals(alphabet.classOf('a'), alphabet.classOf('z'));
        assertTrue(alphabet.members().get(alphabet.classOf('!')).contains(0x1F680));
    }
}
