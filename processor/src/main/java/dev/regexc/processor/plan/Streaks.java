package dev.regexc.processor.plan;

import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.automata.TaggedDfa.Move;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An accelerator that finds the transitions after which a table's next steps are foreseeable, so that a tighter loop
 * can take them. Those are the first of a <em>chain</em> of states that follow each other, as for a literal, and a loop
 * on one state that moves registers.
 */
public final class Streaks {
    /** A shorter chain is over before the other loop has paid. */
    private static final int MIN_CHAIN = 10;

    private final TaggedDfa dfa;

    /** The columns without those for a pair's second half and for the end. */
    private final int classes;

    /** The states that some other than the one before them leads to. */
    private final BitSet entered = new BitSet();

    public Streaks(TaggedDfa dfa) {
        this.dfa = dfa;
        classes = dfa.columns() - 2;
        for (int state = TaggedDfa.FIRST_LIVE; state < dfa.size(); state++) {
            for (int column = 0; column < classes; column++) {
                if (!isLink(state, column)) {
                    entered.set(dfa.next(state, column));
                }
            }
        }
    }

    /** 0 if a transition starts no streak. Else 1, or for a loop how many of its last turns show in the registers. */
    public int at(int state, int column) {
        if (column < classes && dfa.next(state, column) == state) {
            return lastingTurns(dfa.moves(state, column));
        }
        return isLink(state, column) && startsChain(state) ? 1 : 0;
    }

    private boolean isLink(int state, int column) {
        return column < classes
                && dfa.next(state, column) == state + 1
                && dfa.moves(state, column).isEmpty();
    }

    private boolean hasLink(int state) {
        return state < dfa.size() && IntStream.range(0, classes).anyMatch(column -> isLink(state, column));
    }

    private boolean startsChain(int state) {
        return (state == TaggedDfa.FIRST_LIVE || entered.get(state) || !hasLink(state - 1))
                && IntStream.range(state + 1, state + MIN_CHAIN).allMatch(next -> hasLink(next) && !entered.get(next));
    }

    /** The longest way that a value takes through the registers; or 0 if values go round, so that every turn counts. */
    private static int lastingTurns(List<Move> moves) {
        Map<Integer, Integer> sources = moves.stream().collect(Collectors.toMap(Move::target, Move::source));
        int longest = 0;
        for (Move move : moves) {
            int turns = 1;
            for (Integer from = sources.get(move.source()); from != null; from = sources.get(from)) {
                if (++turns > moves.size()) {
                    return 0;
                }
            }
            longest = Math.max(longest, turns);
        }
        return longest;
    }
}
