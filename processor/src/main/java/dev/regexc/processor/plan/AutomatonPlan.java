package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A pattern that is matched in linear time: by a table where it has one for the job, and else by the backtracker.
 *
 * @param nfa the plain NFA, or the counted one if the counts are too large to write out
 * @param counted the NFA that the backtracker runs
 * @param lowered the NFA with lookarounds for its anchors, from which the tables are built, unless it is too large
 * @param accelerated whether it may have a prefilter and the like
 * @param required what every match contains
 */
public record AutomatonPlan(
        ParsedPattern pattern,
        Nfa nfa,
        Nfa counted,
        Optional<Nfa> lowered,
        Partition alphabet,
        Set<Trait> traits,
        boolean accelerated,
        Dfas dfas,
        Supplier<List<RequiredText>> required)
        implements Plan {

    /** The DFA for a job, if it is small enough. It is built at the first call. */
    public Optional<Table> table(Job job) {
        return dfas.get(job);
    }

    /** At least the chars that a match may start with. */
    public CodePointSet firstChars() {
        return accelerated ? new Guards(counted, new Flow(counted)).of(counted.start()) : Guards.ANY;
    }

    boolean hasAllGroups(Table table) {
        return table.dfa().slots() == 2 * (pattern.groupCount() + 1);
    }

    /** Only an assertion or an empty class can keep a pattern from matching anything. */
    boolean mayContradictItself() {
        return traits.contains(Trait.ASSERTS)
                || nfa.sets().contains(CodePointSet.EMPTY)
                || nfa.runs().stream().anyMatch(run -> run.set().isEmpty());
    }

    @Override
    public OptionalInt mismatch(String text) {
        return lowered.flatMap(automaton -> SubsetConstruction.mismatch(automaton, alphabet, text))
                .orElseGet(() -> BacktrackingPlan.mismatch(pattern, text));
    }

    @Override
    public boolean neverMatches() {
        return mayContradictItself()
                && table(traits.contains(Trait.ANCHORED) ? Job.PREFIX : Job.SEARCH)
                        .filter(table -> table.starts().first().equals(new StartTable.Start(TaggedDfa.DEAD)))
                        .isPresent();
    }

    @Override
    public List<String> explanation(Set<Use> uses) {
        return EnginePlan.of(this, uses).explanation();
    }
}
