package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.TaggedDfa;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a pattern ships: the engines that some {@linkplain Use uses} can reach.
 *
 * @param tables for each job that the uses ask for, its DFA if that is small enough
 * @param factors DFAs that together do the job of a missing one, on a text that has to match as a whole
 * @param lookaheads DFAs that the backtracker asks in place of some lookaheads, by the numbers of those in its NFA
 * @param backtracks whether it needs the backtracker's program
 * @param requiredChar a char that every match contains, for a search in a short text
 * @param batches whether a series of searches may run in batches
 */
public record EnginePlan(
        AutomatonPlan plan,
        Map<Job, Optional<Table>> tables,
        List<Factors.Factor> factors,
        Map<Integer, LookaheadDfa> lookaheads,
        boolean backtracks,
        Optional<PrefilterPlan> prefilter,
        Optional<Character> requiredChar,
        boolean batches) {

    public static EnginePlan of(AutomatonPlan plan, Set<Use> uses) {
        boolean anchored = plan.traits().contains(Trait.ANCHORED);
        boolean finds = uses.contains(Use.FIND) || uses.contains(Use.EXTRACT);
        boolean parses = uses.contains(Use.PARSE) && plan.pattern().groupCount() > 0;
        Map<Job, Optional<Table>> tables = new EnumMap<>(Job.class);
        if (uses.contains(Use.MATCHES)
                || (uses.contains(Use.PARSE)
                        && (!parses || plan.table(Job.GROUPS).isEmpty()))) {
            tables.put(Job.WHOLE, plan.table(Job.WHOLE));
        }
        if (parses) {
            tables.put(Job.GROUPS, plan.table(Job.GROUPS));
        }
        if (finds && !anchored) {
            tables.put(Job.SEARCH, plan.table(Job.SEARCH));
        }
        if (uses.contains(Use.LOOKING_AT) || (finds && anchored) || needsSecondPass(plan, uses)) {
            tables.put(Job.PREFIX, plan.table(Job.PREFIX));
        }
        List<Factors.Factor> factors = lacks(tables, Job.WHOLE) || lacks(tables, Job.PREFIX)
                ? plan.dfas().factors(plan.pattern().root())
                : List.of();
        boolean factorsSuffice = !factors.isEmpty() && tables.keySet().equals(Set.of(Job.WHOLE));
        Map<Integer, LookaheadDfa> lookaheads = tables.containsValue(Optional.empty()) && !factorsSuffice
                ? plan.dfas().lookaheads()
                : Map.of();
        // Any search may meet the middle of a pair, the end of a stream, or a text that a DFA would read too often.
        boolean backtracks = finds || tables.containsValue(Optional.empty());
        if (!finds || anchored || !plan.accelerated()) {
            return new EnginePlan(
                    plan, tables, factors, lookaheads, backtracks, Optional.empty(), Optional.empty(), false);
        }
        // A search that skips ahead would lose sight of \G, and one that often starts anew would repeat a long
        // lookbehind.
        boolean skips = !plan.traits().contains(Trait.PREVIOUS_END);
        boolean batches = skips
                && !plan.traits().contains(Trait.LOOKS_FAR_BACK)
                && plan.table(Job.SEARCH).filter(EnginePlan::suitsBatch).isPresent();
        List<RequiredText> required = plan.required();
        Optional<PrefilterPlan> prefilter =
                skips ? Prefilters.best(plan.pattern().root(), required) : Optional.empty();
        return new EnginePlan(
                plan,
                tables,
                factors,
                lookaheads,
                true,
                prefilter.filter(known -> !batches || !known.isWeak()),
                RequiredText.rarestChar(required),
                batches);
    }

    /** The backtracker alone, which is the quickest to plan. */
    public static EnginePlan withoutTables(AutomatonPlan plan) {
        return new EnginePlan(plan, Map.of(), List.of(), Map.of(), true, Optional.empty(), Optional.empty(), false);
    }

    private static boolean lacks(Map<Job, Optional<Table>> tables, Job job) {
        return tables.containsKey(job) && tables.get(job).isEmpty();
    }

    private static boolean needsSecondPass(AutomatonPlan plan, Set<Use> uses) {
        return uses.contains(Use.EXTRACT)
                && plan.table(Job.SEARCH)
                        .filter(table -> !plan.hasAllGroups(table))
                        .isPresent()
                && plan.table(Job.PREFIX).filter(plan::hasAllGroups).isPresent();
    }

    private static boolean suitsBatch(Table table) {
        TaggedDfa dfa = table.dfa();
        // A batch has up to two rows for each state.
        long rowLength = 2 * Long.highestOneBit(dfa.columns() - 1L);
        return dfa.slots() == 2 && 2 * rowLength * dfa.size() <= Layout.MAX_BATCH_STEPS;
    }

    /** Sentences on what runs for each kind of call. They may quote the pattern's text. */
    public List<String> explanation() {
        List<String> sentences = new ArrayList<>();
        tables.forEach((job, table) -> sentences.add(job.description() + ": "
                + table.map(known -> describe(job, known)).orElseGet(() -> substitute(job)) + "."));
        if (!lookaheads.isEmpty()) {
            sentences.add("The backtracker leaves "
                    + (lookaheads.size() == 1
                            ? "one lookahead to a DFA."
                            : lookaheads.size() + " lookaheads to DFAs."));
        }
        requiredChar.ifPresent(c -> sentences.add("A search in a short string first looks for \"" + c + "\"."));
        prefilter.map(PrefilterPlan::explanation).ifPresent(sentences::add);
        if (batches) {
            sentences.add("Where a long text has many matches, they are collected in batches.");
        }
        return sentences;
    }

    private String substitute(Job job) {
        boolean isWhole =
                job == Job.WHOLE || (job == Job.PREFIX && plan.traits().contains(Trait.ENDS_WITH_TEXT));
        if (factors.isEmpty() || !isWhole) {
            return "the backtracker, in place of a table";
        }
        int states = factors.stream()
                .mapToInt(factor -> factor.table().dfa().size() - TaggedDfa.FIRST_LIVE)
                .sum();
        return (factors.size() == 1
                        ? "the DFA for the whole text"
                        : factors.size() + " DFAs in turn, of " + states + " states in all")
                + (job == Job.WHOLE
                        ? ""
                        : ". The backtracker finds any groups, and reads a text that ends in a line break");
    }

    private String describe(Job job, Table table) {
        String dfa = "a DFA of " + (table.dfa().size() - TaggedDfa.FIRST_LIVE) + " states";
        if (job == Job.WHOLE || job == Job.GROUPS || plan.pattern().groupCount() == 0) {
            return dfa;
        }
        if (plan.hasAllGroups(table)) {
            return dfa + ", which also finds the groups";
        }
        boolean byDfa = tables.getOrDefault(Job.PREFIX, Optional.empty())
                .filter(plan::hasAllGroups)
                .isPresent();
        return dfa + ". Any groups come from " + (byDfa ? "the DFA for a match at an index" : "the backtracker");
    }
}
