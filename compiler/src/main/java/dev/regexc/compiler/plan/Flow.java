package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Nfa.Kind;
import dev.regexc.compiler.automata.Nfa.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** How paths run through a counted NFA: in which order the states come, in what kind of body, and where paths meet. */
public final class Flow {
    private static final Set<Kind> TESTS_AND_SAVES = EnumSet.of(Kind.SAVE, Kind.ASSERT, Kind.LOOK, Kind.LOOK_NOT);

    private final Nfa nfa;
    private final List<Integer> order = new ArrayList<>();
    private final BitSet backward = new BitSet();
    private final BitSet simulated = new BitSet();
    private final BitSet meetings = new BitSet();
    private final BitSet joins = new BitSet();

    public Flow(Nfa nfa) {
        this.nfa = nfa;
        BitSet reached = new BitSet();
        reached.set(Nfa.MATCH);
        visit(nfa.start(), reached, new BitSet());
        for (Nfa.Lookaround look : nfa.lookarounds()) {
            meetings.set(look.start());
            visit(look.start(), reached, look.reversed() ? backward : look.behind() ? simulated : new BitSet());
        }
        order.add(Nfa.MATCH);
        BitSet passed = new BitSet();
        for (int meeting = meetings.nextSetBit(0); meeting >= 0; meeting = meetings.nextSetBit(meeting + 1)) {
            findJoin(meeting, passed);
        }
    }

    private void visit(int start, BitSet reached, BitSet body) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            int id = pending.pop();
            for (; !reached.get(id); id = nfa.state(id).next()) {
                reached.set(id);
                body.set(id);
                order.add(id);
                State state = nfa.state(id);
                if (state.kind() == Kind.SPLIT) {
                    pending.push(state.arg());
                } else if (state.kind() == Kind.RUN) {
                    // Runs that start at different places can end at one.
                    meetings.set(state.next());
                }
            }
            meetings.set(id);
        }
    }

    /** Paths that have met stay together up to the next split. */
    private void findJoin(int meeting, BitSet passed) {
        for (int id = meeting;
                id != Nfa.MATCH && !passed.get(id);
                id = nfa.state(id).next()) {
            passed.set(id);
            if (nfa.state(id).kind() == Kind.SPLIT) {
                joins.set(id);
                return;
            }
        }
    }

    /** All the states, so that most follow the one that leads to them. */
    public List<Integer> order() {
        return order;
    }

    public boolean readsBackward(int state) {
        return backward.get(state);
    }

    /** Whether it is in the body of a lookbehind that does not read backward. */
    public boolean isSimulated(int state) {
        return simulated.get(state);
    }

    /** Whether it has more than one way in. */
    public boolean isMeeting(int state) {
        return meetings.get(state);
    }

    /** Whether it is a split that two paths may reach at one position. */
    public boolean isJoin(int state) {
        return joins.get(state);
    }

    /** The first state that every match passes and that is not a test or a save. */
    public int firstStep() {
        int id = nfa.start();
        while (TESTS_AND_SAVES.contains(nfa.state(id).kind())) {
            id = nfa.state(id).next();
        }
        return id;
    }
}
