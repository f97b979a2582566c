package dev.regexc.compiler.automata;

import dev.regexc.compiler.automata.TaggedDfa.Move;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** The automaton of Aho and Corasick, which finds any number of words in one pass, with its failure links resolved. */
public final class AhoCorasick {
    private static final class Prefix {
        final Map<Integer, Prefix> children = new HashMap<>();
        final SortedSet<Integer> rules = new TreeSet<>();
        List<Move> reports = List.of();
        int state = TaggedDfa.FIRST_LIVE;

        /** The longest proper suffix that is a prefix too. */
        Prefix failure = this;

        Prefix[] next = {};
    }

    private AhoCorasick() {}

    /**
     * A DFA that reports a word's rules on its last letter, unless its table would be too large.
     *
     * @param words the rules of each word. A word is not empty, and any two of the letters are equal or disjoint.
     */
    public static Optional<RuleDfa> build(
            Map<List<CodePointSet>, ? extends Collection<Integer>> words, int maxEntries) {
        List<CodePointSet> letters =
                words.keySet().stream().flatMap(List::stream).distinct().toList();
        Partition alphabet = Partition.of(letters);
        Prefix root = new Prefix();
        long states = TaggedDfa.FIRST_LIVE + 1;
        for (var word : words.entrySet()) {
            Prefix prefix = root;
            for (CodePointSet letter : word.getKey()) {
                int column = alphabet.classOf(letter.first(0));
                states += prefix.children.containsKey(column) ? 0 : 1;
                prefix = prefix.children.computeIfAbsent(column, c -> new Prefix());
            }
            prefix.rules.addAll(word.getValue());
        }
        return states > RuleDfa.MAX_STATES || states * alphabet.columns() > maxEntries
                ? Optional.empty()
                : Optional.of(new RuleDfa(resolve(root, alphabet), letters, alphabet, List.of()));
    }

    /** Goes breadth first, so that a prefix's failure has its row already. */
    private static TaggedDfa resolve(Prefix root, Partition alphabet) {
        RuleDfa.Rows rows = new RuleDfa.Rows(alphabet);
        List<Prefix> queue = new ArrayList<>(List.of(root));
        for (int i = 0; i < queue.size(); i++) {
            Prefix prefix = queue.get(i);
            prefix.next = new Prefix[alphabet.size()];
            for (int column = 0; column < alphabet.size(); column++) {
                Prefix shorter = i == 0 ? root : prefix.failure.next[column];
                Prefix child = prefix.children.get(column);
                if (child != null) {
                    child.failure = shorter;
                    child.rules.addAll(shorter.rules);
                    child.reports = child.rules.stream().map(RuleDfa::report).toList();
                    child.state = TaggedDfa.FIRST_LIVE + queue.size();
                    queue.add(child);
                }
                Prefix next = child != null ? child : shorter;
                prefix.next[column] = next;
                rows.add(next.state, next.reports);
            }
            rows.add(prefix.state, List.of());
            rows.add(TaggedDfa.DEAD, List.of());
        }
        return rows.build(new int[] {root.state});
    }
}
