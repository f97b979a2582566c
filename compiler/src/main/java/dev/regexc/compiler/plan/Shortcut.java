package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Nfa.Kind;
import dev.regexc.compiler.automata.Nfa.State;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.internal.table.Layout;
import java.util.Optional;

/**
 * The chars that leave a backtracker no choice from a split to the state that reads them, and the state after that. With
 * it, most turns of a loop such as {@code (?:(?!ab).)*} or {@code (?:\\.|[^"])*} are one instruction.
 */
public record Shortcut(CodePointSet chars, int target) {
    /** One that saves less, or serves fewer chars, is not worth its room in the program. */
    private static final int MIN_SKIPPED = 2;

    private static final int MIN_CHARS = Layout.LATIN_1 / 2;

    /** Keeps the walks short in a long list of alternatives. */
    private static final int MAX_SKIPPED = 8;

    /** The shortcut of a split in a counted NFA, if one pays. The split has to read forward. */
    public static Optional<Shortcut> from(int split, Nfa nfa, Guards guards) {
        CodePointSet chars = CodePointSet.range(0, Layout.LATIN_1 - 1);
        State state = nfa.state(split);
        for (int skipped = 0; skipped <= MAX_SKIPPED; skipped++) {
            int next = state.next();
            if (state.kind() == Kind.CHARS) {
                chars = chars.intersect(nfa.sets().get(state.arg()));
                boolean pays = skipped >= MIN_SKIPPED && chars.size() >= MIN_CHARS;
                return pays ? Optional.of(new Shortcut(chars, next)) : Optional.empty();
            } else if (state.kind() == Kind.SPLIT) {
                CodePointSet onlyFirst = chars.minus(guards.of(state.arg()));
                CodePointSet onlySecond = chars.minus(guards.of(state.next()));
                boolean first = onlyFirst.size() >= onlySecond.size();
                chars = first ? onlyFirst : onlySecond;
                next = first ? next : state.arg();
            } else if (state.kind() == Kind.LOOK_NOT
                    && !nfa.lookarounds().get(state.arg()).behind()) {
                chars = chars.minus(guards.of(nfa.lookarounds().get(state.arg()).start()));
            } else {
                break;
            }
            state = nfa.state(next);
        }
        return Optional.empty();
    }
}
