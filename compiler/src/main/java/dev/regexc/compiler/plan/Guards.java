package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Lowering;
import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Nfa.Greed;
import dev.regexc.compiler.automata.Nfa.Kind;
import dev.regexc.compiler.automata.Nfa.State;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * For each state of a counted NFA, the chars that a path from it may meet first. With them the backtracker leaves out
 * branches that would fail at once, and most of its loops need not give anything back.
 */
public final class Guards {
    public static final CodePointSet ANY = CodePointSet.BMP;

    /**
     * @param all if the next char is not one of these, every path fails
     * @param tested the same, for the paths that read or test something
     */
    private record Guard(CodePointSet all, CodePointSet tested) {}

    private static final Guard NONE = new Guard(CodePointSet.EMPTY, CodePointSet.EMPTY);

    private final Nfa nfa;
    private final Flow flow;
    private final @Nullable Guard[] guards;

    /** A counted loop has the same large sets in thousands of states, so each result is kept. */
    private final Map<CodePointSet, CodePointSet> firstChars = new HashMap<>();

    private final Map<CodePointSet, CodePointSet> coarse = new HashMap<>();
    private final Map<CodePointSet, CodePointSet> outsideWords = new HashMap<>();

    public Guards(Nfa nfa, Flow flow) {
        this.nfa = nfa;
        this.flow = flow;
        guards = new Guard[nfa.size()];
    }

    public Flow flow() {
        return flow;
    }

    /** In a body that reads backward, these are chars before the position. */
    public CodePointSet of(int state) {
        return guard(state).all;
    }

    /** How the run of a state may be matched, which is possessively if only its longest end can lead to a match. */
    public Greed greed(int id) {
        State state = nfa.state(id);
        Nfa.Run run = nfa.runs().get(state.arg());
        Guard next = guard(state.next());
        CodePointSet members = firstChars(run.set());
        boolean onlyLongest = run.greed() == Greed.LAZY
                ? !members.intersects(next.all)
                : !members.intersects(next.tested) || endsWord(run, state.next());
        return onlyLongest ? Greed.POSSESSIVE : run.greed();
    }

    private boolean endsWord(Nfa.Run run, int next) {
        State state = nfa.state(next);
        while (state.kind() == Kind.SAVE) {
            state = nfa.state(state.next());
        }
        return run.min() > 0
                && state.kind() == Kind.ASSERT
                && nfa.assertions().get(state.arg()) instanceof Node.WordBoundary boundary
                && !boundary.negated()
                && !run.set().intersects(outsideWords.computeIfAbsent(boundary.word(), CodePointSet::complement));
    }

    /** Every cycle reads a char, so this ends. A chain of states can be too long for recursion. */
    private Guard guard(int wanted) {
        Deque<Integer> pending = null;
        for (int id = wanted; guards[wanted] == null; ) {
            int first = successor(id);
            int second = otherSuccessor(id);
            int missing =
                    first >= 0 && guards[first] == null ? first : second >= 0 && guards[second] == null ? second : -1;
            if (missing >= 0) {
                pending = pending == null ? new ArrayDeque<>() : pending;
                pending.push(id);
                id = missing;
            } else {
                guards[id] = combine(id, first < 0 ? NONE : guard(first), second < 0 ? NONE : guard(second));
                id = pending == null || pending.isEmpty() ? id : pending.pop();
            }
        }
        return Objects.requireNonNull(guards[wanted]);
    }

    /** The state that it leads to without reading, or -1. */
    private int successor(int id) {
        State state = nfa.state(id);
        return switch (state.kind()) {
            case MATCH, CHARS, CHARS_BEHIND -> -1;
            case RUN -> nfa.runs().get(state.arg()).min() == 0 ? state.next() : -1;
            case SPLIT, SAVE, ASSERT, LOOK, LOOK_NOT -> state.next();
        };
    }

    /** The second branch of a split or the body of a lookahead that has to match, or -1. */
    private int otherSuccessor(int id) {
        State state = nfa.state(id);
        if (state.kind() == Kind.LOOK) {
            Nfa.Lookaround look = nfa.lookarounds().get(state.arg());
            return look.behind() || flow.readsBackward(id) ? -1 : look.start();
        }
        return state.kind() == Kind.SPLIT ? state.arg() : -1;
    }

    private Guard combine(int id, Guard next, Guard other) {
        State state = nfa.state(id);
        return switch (state.kind()) {
            case MATCH -> new Guard(ANY, CodePointSet.EMPTY);
            case CHARS -> reading(nfa.sets().get(state.arg()));
            case CHARS_BEHIND -> testing(CharSets.lastChars(nfa.sets().get(state.arg())));
            case RUN -> either(reading(nfa.runs().get(state.arg()).set()), next);
            case SPLIT -> either(next, other);
            case SAVE -> next;
            case ASSERT ->
                testing(next.all.intersect(
                        flow.readsBackward(id)
                                ? ANY
                                : allowedBy(nfa.assertions().get(state.arg()))));
            case LOOK, LOOK_NOT -> testing(otherSuccessor(id) < 0 ? next.all : next.all.intersect(other.all));
        };
    }

    private static CodePointSet allowedBy(Node assertion) {
        if (!(assertion instanceof Node.Anchor anchor)) {
            return ANY;
        }
        return switch (anchor.kind()) {
            case TEXT_END -> CodePointSet.EMPTY;
            case LAST_LINE_END, UNIX_LAST_LINE_END, LINE_END, UNIX_LINE_END -> Lowering.TERMINATORS;
            default -> ANY;
        };
    }

    private Guard reading(CodePointSet set) {
        return testing(firstChars(set));
    }

    private CodePointSet firstChars(CodePointSet set) {
        return Lengths.hasSupplementary(set) ? firstChars.computeIfAbsent(set, CharSets::firstChars) : set;
    }

    private Guard testing(CodePointSet chars) {
        CodePointSet all = coarsened(chars);
        return new Guard(all, all);
    }

    private Guard either(Guard one, Guard other) {
        CodePointSet all = coarsened(one.all.union(other.all));
        boolean alike = one.all.equals(one.tested) && other.all.equals(other.tested);
        return new Guard(all, alike ? all : coarsened(one.tested.union(other.tested)));
    }

    private CodePointSet coarsened(CodePointSet set) {
        return set.rangeCount() <= CharSets.FEW_RANGES
                ? set
                : coarse.computeIfAbsent(set, large -> CharSets.coarsened(large, Layout.LATIN_1));
    }
}
