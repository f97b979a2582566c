package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.syntax.CodePointSet;
import java.util.List;
import java.util.Optional;

/**
 * An accelerator for a state that loops on itself: a loop that only tests each char, and so need not wait for a
 * transition to be loaded. Leaving it costs a mispredicted branch, so it pays where runs are long, or where the state
 * is left for good and the branch would be missed anyway.
 *
 * @param chars the chars on which the state stays as it is, without moves. It has all surrogates or none.
 */
public record Scan(int state, CodePointSet chars) {
    private static final CodePointSet SURROGATES = CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
    private static final CodePointSet BEYOND_BMP = CodePointSet.BMP.complement().union(SURROGATES);

    /** @param members the members of each class */
    static Optional<Scan> of(Dfa dfa, int state, Alphabet alphabet, List<CodePointSet> members) {
        CodePointSet.Builder stays = new CodePointSet.Builder();
        for (int column = 0; column < alphabet.size(); column++) {
            if (dfa.next(state, column) == state) {
                if (!dfa.moves(state, column).isEmpty()) {
                    return Optional.empty();
                }
                stays.add(members.get(column));
            }
        }
        CodePointSet set = stays.build();
        boolean passesPairs = BEYOND_BMP.minus(set).isEmpty() && dfa.next(state, alphabet.trailColumn()) == state;
        CodePointSet chars = passesPairs ? set.intersect(CodePointSet.BMP) : set.minus(BEYOND_BMP);
        return chars.isEmpty() ? Optional.empty() : Optional.of(new Scan(state, chars));
    }

    /** Whether it passes nearly all of ordinary text. */
    boolean isWide() {
        return Frequencies.of(exits()) < 0.08;
    }

    public CodePointSet exits() {
        return CodePointSet.BMP.minus(chars);
    }
}
