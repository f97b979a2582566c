package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Partition;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.automata.TaggedDfa;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A pattern that is matched in linear time: by a table where it has one for the job, and else by the backtracker.
 *
 * @param nfa the plain NFA, or the counted one if the counts are too large to write out
 * @param counted the NFA that the backtracker runs
 * @param lowered the NFA with lookarounds for its anchors, from which the tables are built, unless it is too large
 * @param jobs what it needs tables for
 * @param tables those that are small enough
 * @param path the steps of its likeliest path, if that is worth code
 */
public record AutomatonPlan(
        ParsedPattern pattern,
        Nfa nfa,
        Nfa counted,
        Optional<Nfa> lowered,
        Partition alphabet,
        Set<Trait> traits,
        List<Job> jobs,
        Map<Job, Table> tables,
        Optional<Prefilter> prefilter,
        Optional<List<Step>> path)
        implements Plan {

    public Optional<Table> table(Job job) {
        return Optional.ofNullable(tables.get(job));
    }

    @Override
    public OptionalInt mismatch(String text) {
        return lowered.flatMap(automaton -> SubsetConstruction.mismatch(automaton, alphabet, text))
                .orElseGet(() -> BacktrackingPlan.mismatch(pattern, text));
    }

    @Override
    public boolean neverMatches() {
        return table(traits.contains(Trait.ANCHORED) ? Job.PREFIX : Job.SEARCH)
                .filter(table -> table.starts().first().equals(new StartTable.Start(TaggedDfa.DEAD)))
                .isPresent();
    }

    @Override
    public List<String> explanation() {
        List<String> sentences = new ArrayList<>();
        sentences.add("The NFA has %s states, over %s character classes.".formatted(nfa.size(), alphabet.size()));
        for (Job job : jobs) {
            String means = table(job)
                    .map(table -> "a DFA of " + (table.dfa().size() - TaggedDfa.FIRST_LIVE) + " states")
                    .orElse("a memoized search of the NFA, in place of a table");
            sentences.add(job.description() + ": " + means + ".");
        }
        if (table(Job.PREFIX)
                .filter(table -> table.dfa().slots() < 2 * pattern.groupCount() + 2)
                .isPresent()) {
            sentences.add("The groups of a match come from the NFA, by a memoized search.");
        }
        prefilter.map(Prefilter::explanation).ifPresent(sentences::add);
        if (path.isPresent()) {
            sentences.add("The next char is a good guide at each choice, so code follows the likeliest path first.");
        }
        return sentences;
    }
}
