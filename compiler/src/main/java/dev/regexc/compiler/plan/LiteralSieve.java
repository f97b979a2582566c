package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.AhoCorasick;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Plans the sieve of a set that is too large for one automaton, in the manner of RE2's FilteredRE2: one pass finds the
 * {@linkplain Clauses required literals} of all members. It may let too many members through, never too few,
 * so literals can be cut and letters confused until the table is small.
 */
final class LiteralSieve {
    private static final int MAX_ENTRIES = 500_000;
    private static final int MAX_LENGTH = 8;

    /** The letters beyond ASCII share this many columns. */
    private static final int BUCKETS = 48;

    private static final int ASCII = 0x80;

    private final int constants;
    private final List<Integer> unseen = new ArrayList<>();
    private final Map<Integer, List<Set<String>>> clauses = new TreeMap<>();
    private final Set<String> literals = new TreeSet<>();
    private final Map<Integer, CodePointSet> letters = new HashMap<>();

    private LiteralSieve(List<Member> members, int constants) {
        this.constants = constants;
        for (Member member : members) {
            // What java.util.regex does with a pattern may go beyond its tree, as with canonical equivalence.
            List<Set<String>> required =
                    member.plan() instanceof AutomatonPlan plan ? Clauses.of(plan.required()) : List.of();
            if (required.isEmpty()) {
                unseen.add(member.number());
            } else {
                clauses.put(member.number(), required);
                required.forEach(literals::addAll);
            }
        }
        findLetters();
    }

    /** Nothing if no member has a literal. */
    static Optional<SievePlan> plan(List<Member> members, int constants) {
        LiteralSieve sieve = new LiteralSieve(members, constants);
        Optional<SievePlan> plan = Optional.empty();
        for (int length = MAX_LENGTH; length > 0 && plan.isEmpty() && !sieve.clauses.isEmpty(); length--) {
            plan = sieve.plan(length);
        }
        return plan;
    }

    private void findLetters() {
        Set<Integer> used = new HashSet<>();
        literals.forEach(literal -> literal.codePoints().forEach(used::add));
        CodePointSet folded = CodePointSet.of(used.stream().mapToInt(c -> c).toArray());
        Map<Integer, CodePointSet.Builder> builders = new HashMap<>();
        for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
            int fold = Clauses.fold(c);
            if (folded.contains(fold)) {
                builders.computeIfAbsent(bucket(fold), b -> new CodePointSet.Builder())
                        .add(c, c);
            }
        }
        builders.forEach((bucket, builder) -> letters.put(bucket, builder.build()));
    }

    private static int bucket(int folded) {
        return folded < ASCII ? folded : ASCII + folded % BUCKETS;
    }

    private Optional<SievePlan> plan(int length) {
        Map<String, String> cuts = cuts(length);
        Map<Set<String>, Integer> users = new HashMap<>();
        clauses.values().forEach(all -> all.forEach(clause -> users.merge(clause, 1, Integer::sum)));
        Map<List<CodePointSet>, Set<Integer>> words = new LinkedHashMap<>();
        Map<Set<String>, Integer> shared = new HashMap<>();
        Map<Integer, List<Integer>> conditions = new TreeMap<>();
        clauses.forEach((member, all) -> {
            // What few members ask for is likely to be rare, so that clause sets the member's own mark.
            int key = all.indexOf(Collections.min(all, Comparator.comparing(users::get)));
            List<Integer> marks = new ArrayList<>();
            for (int i = 0; i < all.size(); i++) {
                int mark = i == key ? member : shared.computeIfAbsent(all.get(i), clause -> constants + shared.size());
                for (String literal : all.get(i)) {
                    words.computeIfAbsent(spell(cuts.getOrDefault(literal, literal)), word -> new TreeSet<>())
                            .add(mark);
                }
                if (i != key) {
                    marks.add(mark);
                }
            }
            conditions.put(member, marks);
        });
        return AhoCorasick.build(words, MAX_ENTRIES).map(dfa -> new SievePlan(dfa, false, unseen, conditions));
    }

    /** For each literal, the piece of it that the fewest others have. */
    private Map<String, String> cuts(int length) {
        Map<String, Integer> counts = new HashMap<>();
        literals.forEach(literal -> pieces(literal, length).forEach(piece -> counts.merge(piece, 1, Integer::sum)));
        Map<String, String> cuts = new HashMap<>();
        literals.forEach(literal ->
                cuts.put(literal, Collections.min(pieces(literal, length), Comparator.comparing(counts::get))));
        return cuts;
    }

    private static List<String> pieces(String literal, int length) {
        int[] all = literal.codePoints().toArray();
        return all.length <= length
                ? List.of(literal)
                : IntStream.rangeClosed(0, all.length - length)
                        .mapToObj(start -> new String(all, start, length))
                        .toList();
    }

    private List<CodePointSet> spell(String literal) {
        return literal.codePoints().mapToObj(c -> letters.get(bucket(c))).toList();
    }
}
