package dev.regexc.compiler.automata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What a position knows of the text before it. Each lookbehind runs forward as a search of its own, and a context is
 * the threads of all those searches. Contexts and the steps between them form a DFA, which is built on demand.
 */
final class Contexts {
    /** The context at the start of the text. */
    static final int INITIAL = 0;

    /** @param atPreviousMatchEnd whether {@code \G} holds */
    private record Key(List<List<NfaThread>> searches, boolean atPreviousMatchEnd) {}

    private final Stepper stepper;
    private final Nfa nfa;
    private final Bdd bdd;

    /** The numbers of the lookarounds that are lookbehinds, in the order of their searches. */
    private final List<Integer> lookbehinds;

    private final Interner<Key> keys = new Interner<>();
    private final List<Context> contexts = new ArrayList<>();

    Contexts(Stepper stepper) {
        this.stepper = stepper;
        this.nfa = stepper.nfa;
        this.bdd = stepper.bdd;
        this.lookbehinds = IntStream.range(0, nfa.lookarounds().size())
                .filter(id -> nfa.lookarounds().get(id).behind())
                .boxed()
                .toList();
        idOf(new Key(Collections.nCopies(lookbehinds.size(), List.of()), false));
    }

    /** The number of contexts seen so far. */
    int size() {
        return contexts.size();
    }

    /** The same context as the place where a search begins. */
    int atSearchStart(int context) {
        // Once lowered, the only assertion is \G.
        return nfa.assertions().isEmpty() ? context : idOf(new Key(keys.get(context).searches, true));
    }

    int next(int context, int column) {
        return contexts.get(context).next(column);
    }

    /** The ε-closure of threads at a position with this context. */
    List<NfaThread> close(int context, List<NfaThread> threads) {
        return contexts.get(context).close(threads);
    }

    private int idOf(Key key) {
        int id = keys.idOf(key);
        if (id == contexts.size()) {
            stepper.budget.spend(stepper.alphabet.size());
            contexts.add(new Context(key));
        }
        return id;
    }

    /** Works out conditions in terms of the states that read the next character. Lookarounds nest, so it ends. */
    private final class Context {
        private final Key key;
        private final Map<Integer, Integer> successors = new HashMap<>();
        private final Map<Integer, List<NfaThread>> closedSearches = new HashMap<>();
        private final Map<Integer, Integer> finishing = new HashMap<>();
        private final Map<Integer, Integer> expanded = new HashMap<>();

        Context(Key key) {
            this.key = key;
        }

        int next(int column) {
            return successors.computeIfAbsent(column, c -> {
                List<List<NfaThread>> searches = new ArrayList<>();
                for (int lookbehind : lookbehinds) {
                    searches.add(stepper.asSet(stepper.read(search(lookbehind), c, false)));
                }
                return idOf(new Key(searches, false));
            });
        }

        List<NfaThread> close(List<NfaThread> threads) {
            List<NfaThread> here = new ArrayList<>();
            for (NfaThread thread : threads) {
                int condition = bdd.substitute(thread.condition(), this::finishes, expanded);
                here.add(new NfaThread(thread.state(), condition, thread.registers()));
            }
            return stepper.close(here, this::holds);
        }

        private int holds(Nfa.State test) {
            if (test.kind() == Nfa.Kind.ASSERT) {
                return key.atPreviousMatchEnd ? Bdd.TRUE : Bdd.FALSE;
            }
            Nfa.Lookaround body = nfa.lookarounds().get(test.arg());
            int matches = body.behind() ? matched(search(test.arg())) : finishes(body.start());
            return test.kind() == Nfa.Kind.LOOK ? matches : bdd.not(matches);
        }

        private int matched(List<NfaThread> closed) {
            int matched = Bdd.FALSE;
            for (NfaThread thread : closed) {
                if (thread.state() == Nfa.MATCH) {
                    matched = bdd.or(matched, thread.condition());
                }
            }
            return matched;
        }

        private List<NfaThread> search(int lookbehind) {
            List<NfaThread> closed = closedSearches.get(lookbehind);
            if (closed == null) {
                List<NfaThread> threads =
                        new ArrayList<>(key.searches.get(Collections.binarySearch(lookbehinds, lookbehind)));
                threads.add(fresh(nfa.lookarounds().get(lookbehind).start()));
                closed = nested(threads);
                closedSearches.put(lookbehind, closed);
            }
            return closed;
        }

        /** The condition under which a lookahead's body can be finished from a state. */
        private int finishes(int state) {
            Integer condition = finishing.get(state);
            if (condition == null) {
                condition = Bdd.FALSE;
                for (NfaThread thread : nested(List.of(fresh(state)))) {
                    int rest = thread.state() == Nfa.MATCH ? Bdd.TRUE : bdd.variable(thread.state());
                    condition = bdd.or(condition, bdd.and(thread.condition(), rest));
                }
                finishing.put(state, condition);
            }
            return condition;
        }

        private List<NfaThread> nested(List<NfaThread> threads) {
            stepper.budget.descend();
            List<NfaThread> closed = close(threads);
            stepper.budget.ascend();
            return closed;
        }

        private static NfaThread fresh(int state) {
            return new NfaThread(state, Bdd.TRUE, NfaThread.NO_REGISTERS);
        }
    }
}
