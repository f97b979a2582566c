package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.Nullable;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A Thompson NFA whose splits are ordered by priority. Every cycle reads a character, and the first path by priority
 * that reaches {@link #MATCH} is the one that {@code java.util.regex} takes.
 *
 * @param sets what the states read
 * @param runs the loops of the {@link Kind#RUN} states
 * @param assertions the anchors and word boundaries that the {@link Kind#ASSERT} states test
 */
public record Nfa(
        List<State> states,
        int start,
        List<CodePointSet> sets,
        List<Run> runs,
        List<Node> assertions,
        List<Lookaround> lookarounds) {
    /** The one final state, of the pattern and of each lookaround's body. */
    public static final int MATCH = 0;

    /** What a state does before it goes on to {@code next}. */
    public enum Kind {
        MATCH,
        /** Reads a code point of set {@code arg}. */
        CHARS,
        /** Does so backward. Only a {@linkplain Thompson#counted counted} NFA has this kind and the next. */
        CHARS_BEHIND,
        /** Does loop {@code arg}. */
        RUN,
        /** Tries {@code next}, then state {@code arg}. */
        SPLIT,
        /** Stores the position in slot {@code arg}. Group n starts at slot 2n and ends at slot 2n + 1. */
        SAVE,
        /** Tests assertion {@code arg}. */
        ASSERT,
        /** Requires lookaround {@code arg} to match. */
        LOOK,
        /** Requires lookaround {@code arg} not to match. */
        LOOK_NOT
    }

    public record State(Kind kind, int arg, int next) {}

    /** A loop over one set, whose count is kept at run time. */
    public record Run(CodePointSet set, int min, int max, Greed greed) {}

    public enum Greed {
        GREEDY,
        LAZY,
        POSSESSIVE
    }

    /**
     * The body of a lookaround.
     *
     * @param reversed whether it is a lookbehind whose body reads backward
     * @param maxLength for a lookbehind, the most chars that it can span, or {@link Lengths#UNBOUNDED}
     * @param tree what the body was built from, or null if it stands for a choice in an atomic group
     */
    public record Lookaround(
            int start,
            boolean behind,
            boolean reversed,
            int maxLength,
            boolean captures,
            Scope scope,
            @Nullable Node tree) {
        Lookaround startingAt(int state) {
            return new Lookaround(state, behind, reversed, maxLength, captures, scope, tree);
        }

        /** The start tells bodies apart, without a walk over their trees. */
        @Override
        public int hashCode() {
            return start;
        }
    }

    /** The kinds of lookaround that a state is in. Transparent bounds open a region on those sides. */
    public record Scope(boolean inLookahead, boolean inLookbehind) {
        static final Scope PATTERN = new Scope(false, false);

        Scope enter(boolean behind) {
            return new Scope(inLookahead || !behind, inLookbehind || behind);
        }
    }

    public State state(int id) {
        return states.get(id);
    }

    public int size() {
        return states.size();
    }

    /** The states that some states lead to without reading, themselves included, past those that are passable. */
    public BitSet closure(BitSet from, Predicate<State> passable) {
        BitSet reached = (BitSet) from.clone();
        Deque<Integer> pending = new ArrayDeque<>();
        for (int id = from.nextSetBit(0); id >= 0; id = from.nextSetBit(id + 1)) {
            pending.push(id);
        }
        while (!pending.isEmpty()) {
            State state = state(pending.pop());
            if (!mustRead(state) && passable.test(state)) {
                reach(state.next, reached, pending);
                reach(state.kind == Kind.SPLIT ? state.arg : state.next, reached, pending);
            }
        }
        return reached;
    }

    private static void reach(int id, BitSet reached, Deque<Integer> pending) {
        if (!reached.get(id)) {
            reached.set(id);
            pending.push(id);
        }
    }

    private boolean mustRead(State state) {
        return state.kind == Kind.CHARS || (state.kind == Kind.RUN && runs.get(state.arg).min > 0);
    }

    /** The set that a state reads forward, if it does. */
    public @Nullable CodePointSet reads(int id) {
        State state = state(id);
        return state.kind == Kind.CHARS ? sets.get(state.arg) : state.kind == Kind.RUN ? runs.get(state.arg).set : null;
    }

    public BitSet closureOfStart(Predicate<State> passable) {
        BitSet from = new BitSet();
        from.set(start);
        return closure(from, passable);
    }

    /** The {@link #sets}, then those that only runs and word boundaries use. */
    public List<CodePointSet> allSets() {
        Set<CodePointSet> all = new LinkedHashSet<>(sets);
        runs.forEach(run -> all.add(run.set));
        for (Node assertion : assertions) {
            if (assertion instanceof Node.WordBoundary boundary) {
                all.addAll(List.of(boundary.word(), boundary.bases(), boundary.marks()));
            }
        }
        return List.copyOf(all);
    }

    public boolean hasAnchor(Node.Anchor.Kind kind) {
        return assertions.contains(new Node.Anchor(Trees.NOWHERE, kind));
    }
}
