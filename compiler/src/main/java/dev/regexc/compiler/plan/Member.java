package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Lowered;
import dev.regexc.compiler.automata.RuleDfa;
import java.util.Optional;

/**
 * One pattern of a set, or one rule of a lexer.
 *
 * @param number the ordinal of its constant, so a lower number comes first
 * @param name what messages and comments call it
 */
public record Member(int number, String name, Plan plan) {
    /** The most patterns of one type. The JVM's limit on the size of a method leaves an enum about 4,100 constants. */
    public static final int LIMIT = 4_000;

    /** Past so many members, each runs too seldom to repay tables of its own, which would be most of the build's work. */
    public static final int MAX_WITH_TABLES = 200;

    /** Whether it is proven to match nothing. */
    public boolean neverMatches() {
        return plan instanceof AutomatonPlan automaton
                && automaton.mayContradictItself()
                && lowered().filter(RuleDfa::neverMatches).isPresent();
    }

    /** What a table for it is built from, if there can be one. */
    Optional<Lowered> lowered() {
        return plan instanceof AutomatonPlan automaton
                ? automaton.lowered().map(nfa -> new Lowered(nfa, automaton.alphabet()))
                : Optional.empty();
    }
}
