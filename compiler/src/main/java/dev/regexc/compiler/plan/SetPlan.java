package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Product;
import dev.regexc.compiler.automata.RuleDfa;
import dev.regexc.compiler.automata.TaggedDfa;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * How a set answers.
 *
 * @param constants the number of constants in the enum, members or not
 * @param whole the sieve for matches of the whole text. Without one, {@code search} narrows those down too.
 * @param search the sieve for occurrences
 */
public record SetPlan(int constants, List<Member> members, Optional<SievePlan> whole, SievePlan search) {
    /** Each entry may have reports of its own, whose number has to fit in a char at run time. */
    private static final int MAX_ENTRIES = Character.MAX_VALUE;

    /** A table that leaves more members than this to be run on every text is worth less than a search for literals. */
    private static final int MAX_UNSEEN = 3;

    public static SetPlan of(int constants, List<Member> members, Options options) {
        Optional<SievePlan> whole = Optional.empty();
        Optional<SievePlan> search = Optional.empty();
        if (!options.forceFallback()) {
            whole = whole(members);
            search = joint(
                    members,
                    member -> member.lowered()
                            .filter(nfa -> !startsInsidePairs(member))
                            .flatMap(nfa -> RuleDfa.occurring(member.number(), nfa)));
        }
        if (search.isEmpty() && options.accelerators()) {
            search = LiteralSieve.plan(members, constants);
        }
        return new SetPlan(constants, members, whole, search.orElseGet(() -> none(members)));
    }

    /** Whether it is proven that no text matches two of some members as a whole. */
    public static boolean areDisjoint(List<Member> members) {
        return members.size() < 2
                || whole(members)
                        .filter(sieve ->
                                sieve.unseen().isEmpty() && !sieve.dfa().reportsSeveral())
                        .isPresent();
    }

    private static Optional<SievePlan> whole(List<Member> members) {
        return joint(members, member -> member.lowered().flatMap(nfa -> RuleDfa.matching(member.number(), nfa)));
    }

    private static boolean startsInsidePairs(Member member) {
        return member.plan() instanceof AutomatonPlan plan && plan.traits().contains(Trait.INSIDE_PAIRS);
    }

    private static Optional<SievePlan> joint(List<Member> members, Function<Member, Optional<RuleDfa>> dfaOf) {
        List<RuleDfa> factors = new ArrayList<>();
        List<Integer> unseen = new ArrayList<>();
        int entries = 0;
        for (Member member : members) {
            Optional<RuleDfa> dfa = dfaOf.apply(member);
            dfa.ifPresentOrElse(factors::add, () -> unseen.add(member.number()));
            entries += dfa.map(RuleDfa::entries).orElse(0);
            if (unseen.size() > MAX_UNSEEN || entries > MAX_ENTRIES) {
                return Optional.empty();
            }
        }
        return factors.isEmpty()
                ? Optional.empty()
                : Product.ofAll(factors, MAX_ENTRIES).map(dfa -> new SievePlan(dfa, true, unseen, Map.of()));
    }

    private static SievePlan none(List<Member> members) {
        RuleDfa silent = Product.ofAll(List.of(), MAX_ENTRIES).orElseThrow();
        return new SievePlan(silent, false, members.stream().map(Member::number).toList(), Map.of());
    }

    /** Sentences on how each question is answered. */
    public List<String> explanation() {
        return List.of(
                "Whole text: " + whole.map(this::describe).orElse("the members that the search leaves are run") + ".",
                "Search: " + describe(search) + ".");
    }

    private String describe(SievePlan sieve) {
        int seen = members.size() - sieve.unseen().size();
        if (seen == 0) {
            return "each member is run in turn";
        }
        return "a DFA of " + (sieve.dfa().dfa().size() - TaggedDfa.FIRST_LIVE) + " states "
                + (sieve.certain() ? "answers for " : "finds the literals of ") + seen + " of " + members.size()
                + " members" + (sieve.certain() ? "" : ", and rules out those whose literals are missing");
    }
}
