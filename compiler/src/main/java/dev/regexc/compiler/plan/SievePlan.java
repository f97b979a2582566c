package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.RuleDfa;
import java.util.List;
import java.util.Map;

/**
 * One pass over a text that tells which members of a set to consider. The numbers that its DFA reports are marks: first
 * one for each constant of the enum, then some that members share.
 *
 * @param certain whether a member's mark proves a match. If not, the member has to be run.
 * @param unseen the members that the DFA knows nothing of, which always have to be run
 * @param conditions the shared marks that a member needs besides its own
 */
public record SievePlan(RuleDfa dfa, boolean certain, List<Integer> unseen, Map<Integer, List<Integer>> conditions) {}
