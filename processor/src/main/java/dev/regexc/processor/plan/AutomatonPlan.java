package dev.regexc.processor.plan;

import dev.regexc.processor.automata.Alphabet;
import dev.regexc.processor.automata.Dfa;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.StartTable;
import dev.regexc.processor.automata.SubsetConstruction;
import dev.regexc.processor.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * A pattern that is matched in linear time: by a table where it has one for the job, and else from its NFA.
 *
 * @param lowered the NFA with lookarounds for its anchors, from which the tables are built, unless it is too large
 * @param jobs what it needs tables for
 * @param tables those that are small enough
 */
public record AutomatonPlan(
        ParsedPattern pattern,
        Nfa nfa,
        Optional<Nfa> lowered,
        Alphabet alphabet,
        Set<Trait> traits,
        List<Job> jobs,
        Map<Job, Table> tables,
        Stepping stepping,
        Optional<Prefilter> prefilter)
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
                .filter(table -> table.starts().first().equals(new StartTable.Start(Dfa.DEAD)))
                .isPresent();
    }

    @Override
    public List<String> explanation() {
        List<String> sentences = new ArrayList<>();
        sentences.add("The NFA has %s states, over %s character classes.".formatted(nfa.size(), alphabet.size()));
        for (Job job : jobs) {
            sentences.add(
                    job.description() + ": " + table(job).map(this::describe).orElse(job.fallback()) + ".");
        }
        if (table(Job.PREFIX)
                .filter(table -> table.dfa().slots() < 2 * pattern.groupCount() + 2)
                .isPresent()) {
            sentences.add("The groups of a match come from the NFA, by a memoized search.");
        }
        stepping.explanation().ifPresent(sentences::add);
        prefilter.map(Prefilter::explanation).ifPresent(sentences::add);
        if (traits.contains(Trait.BATCHES)) {
            sentences.add("The search DFA is small, so where matches are dense a cursor finds many in one pass.");
        }
        return sentences;
    }

    private String describe(Table table) {
        String size = "a DFA of " + (table.dfa().size() - Dfa.FIRST_LIVE) + " states";
        long scans = table.shortcuts().stream()
                .filter(shortcut -> !shortcut.loop().isEmpty())
                .count();
        boolean paths = table.shortcuts().stream()
                .anyMatch(shortcut -> !shortcut.edges().isEmpty());
        return size
                + (scans == 0 ? "" : ", with a tight scan for " + scans + " of them")
                + (paths ? ", and code for the likely steps between them" : "");
    }
}
