package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.RuleDfa;
import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.compiler.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * How a lexer finds the best offer.
 *
 * @param constants the number of constants in the enum. It is also the number of the skip rule, if there is one.
 * @param table reports the winner among the rules that are not loners
 * @param chained whether the table may read on from token to token
 * @param loners the rules that are run on their own
 * @param warnings a message for each rule that can never win, by its number
 */
public record LexerPlan(
        int constants,
        List<Member> rules,
        RuleDfa table,
        boolean chained,
        List<Loner> loners,
        Map<Integer, String> warnings) {
    /**
     * A rule that is not in the table.
     *
     * @param first the characters at which it is tried
     * @param reason why, as a clause
     */
    public record Loner(Member rule, CodePointSet first, String reason) {}

    /** Sentences on where the rules run, and why. */
    public List<String> explanation() {
        List<String> sentences = new ArrayList<>();
        int joined = rules.size() - loners.size();
        if (joined > 0) {
            sentences.add("A DFA of %s states, over %s character classes, runs %s of %s rules."
                    .formatted(
                            table.dfa().size() - TaggedDfa.FIRST_LIVE,
                            table.alphabet().size(),
                            joined,
                            rules.size()));
        }
        if (!table.contextSteps().isEmpty()) {
            sentences.add("Its start state depends on the text before the token, so it stops after each token.");
        }
        for (String reason : loners.stream().map(Loner::reason).distinct().toList()) {
            sentences.add(loners.stream()
                    .filter(loner -> loner.reason.equals(reason))
                    .map(loner -> loner.rule.name())
                    .collect(Collectors.joining(", ", "Run alone, because " + reason + ": ", ".")));
        }
        return sentences;
    }

    /** What a rule's own matcher is made for. One without tables answers every call anyway, and can spare a prefilter. */
    public static Set<Use> usesOf(Member rule) {
        return rule.plan() instanceof AutomatonPlan plan && plan.dfas().areOff() ? Set.of(Use.LOOKING_AT) : Use.ALL;
    }
}
