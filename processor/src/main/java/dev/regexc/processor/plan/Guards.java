package dev.regexc.processor.plan;

import dev.regexc.internal.table.Layout;
import dev.regexc.processor.automata.Lowering;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Nfa.Greed;
import dev.regexc.processor.automata.Nfa.Kind;
import dev.regexc.processor.automata.Nfa.State;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

    private final Nfa nfa;
    private final Flow flow;
    private final Map<Integer, Guard> guards = new HashMap<>();

    public Guards(Nfa nfa, Flow flow) {
        this.nfa = nfa;
        this.flow = flow;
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
        CodePointSet members = CharSets.firstChars(run.set());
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
                && run.set().minus(boundary.word()).isEmpty();
    }

    /** Every cycle reads a char, so this ends. A chain of states can be too long for recursion. */
    private Guard guard(int wanted) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(wanted));
        while (!guards.containsKey(wanted)) {
            int id = pending.element();
            List<Guard> known = new ArrayList<>();
            List<Integer> successors = successors(id);
            for (int successor : successors) {
                Guard guard = guards.get(successor);
                if (guard == null) {
                    pending.push(successor);
                } else {
                    known.add(guard);
                }
            }
            if (known.size() == successors.size()) {
                guards.put(pending.pop(), combine(id, known));
            }
        }
        return guards.getOrDefault(wanted, new Guard(ANY, ANY));
    }

    /** The states that it leads to without reading. */
    private List<Integer> successors(int id) {
        State state = nfa.state(id);
        return switch (state.kind()) {
            case MATCH, CHARS, CHARS_BEHIND -> List.of();
            case RUN -> nfa.runs().get(state.arg()).min() == 0 ? List.of(state.next()) : List.of();
            case SPLIT -> List.of(state.next(), state.arg());
            case SAVE, ASSERT, LOOK_NOT -> List.of(state.next());
            case LOOK -> {
                Nfa.Lookaround look = nfa.lookarounds().get(state.arg());
                yield look.behind() || flow.readsBackward(id)
                        ? List.of(state.next())
                        : List.of(state.next(), look.start());
            }
        };
    }

    private Guard combine(int id, List<Guard> next) {
        State state = nfa.state(id);
        return switch (state.kind()) {
            case MATCH -> new Guard(ANY, CodePointSet.EMPTY);
            case CHARS -> testing(CharSets.firstChars(nfa.sets().get(state.arg())));
            case CHARS_BEHIND -> testing(CharSets.lastChars(nfa.sets().get(state.arg())));
            case RUN -> {
                Guard own =
                        testing(CharSets.firstChars(nfa.runs().get(state.arg()).set()));
                yield next.isEmpty() ? own : either(own, next.get(0));
            }
            case SPLIT -> either(next.get(0), next.get(1));
            case SAVE -> next.get(0);
            case ASSERT ->
                testing(next.get(0)
                        .all
                        .intersect(
                                flow.readsBackward(id)
                                        ? ANY
                                        : allowedBy(nfa.assertions().get(state.arg()))));
            case LOOK, LOOK_NOT -> testing(next.get(0).all.intersect(next.get(next.size() - 1).all));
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

    private static Guard testing(CodePointSet chars) {
        CodePointSet coarse = CharSets.coarsened(chars, Layout.LATIN_1);
        return new Guard(coarse, coarse);
    }

    private static Guard either(Guard one, Guard other) {
        return new Guard(
                CharSets.coarsened(one.all.union(other.all), Layout.LATIN_1),
                CharSets.coarsened(one.tested.union(other.tested), Layout.LATIN_1));
    }
}
