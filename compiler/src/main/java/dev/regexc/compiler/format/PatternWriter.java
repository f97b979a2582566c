package dev.regexc.compiler.format;

import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Partition;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.EnginePlan;
import dev.regexc.compiler.plan.Factors;
import dev.regexc.compiler.plan.Job;
import dev.regexc.compiler.plan.LookaheadDfa;
import dev.regexc.compiler.plan.Table;
import dev.regexc.compiler.plan.Trait;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a pattern's header, and hands each of its parts to a store. */
public final class PatternWriter {
    /** Where the parts go. */
    public interface Store {
        /**
         * Stores a part, and returns its number.
         *
         * @param usual whether ordinary calls need it, rather than only some texts
         */
        int add(String description, char[] part, boolean usual);
    }

    private PatternWriter() {}

    /** Returns the header. */
    public static char[] write(EnginePlan engines, Store store) {
        AutomatonPlan plan = engines.plan();
        int extras = engines.factors().size() + engines.lookaheads().size();
        int[] header = new int[Layout.HEADER_SIZE + Layout.EXTRA_SIZE * extras];
        header[Layout.SLOTS] = 2 * (plan.pattern().groupCount() + 1);
        header[Layout.REGISTERS] = header[Layout.SLOTS];
        engines.tables()
                .forEach((job, built) -> built.ifPresent(table -> {
                    header[field(job)] =
                            store.add(job.description(), Packer.chars(TableWriter.dfa(table, plan.alphabet())), true);
                    header[Layout.CLASS_MAP] =
                            store.add("Character classes", Packer.halves(TableWriter.classes(plan.alphabet())), false);
                    header[Layout.REGISTERS] = Math.max(header[Layout.REGISTERS], table.registers());
                }));
        Map<Integer, Integer> lookaheadFields = writeExtras(engines, header, store);
        header[Layout.PREFILTER] = engines.prefilter()
                .map(prefilter -> store.add("Prefilter", Packer.halves(TableWriter.prefilter(prefilter)), true))
                .orElse(0);
        if (engines.backtracks()) {
            boolean usual = engines.tables().containsValue(Optional.empty());
            header[Layout.PROGRAM] = store.add(
                    "The backtracker's program",
                    Packer.halves(ProgramWriter.write(plan, lookaheadFields, store)),
                    usual);
        }
        header[Layout.TRAITS] = engines.batches() ? Layout.BATCHES : 0;
        plan.traits().forEach(trait -> header[Layout.TRAITS] |= code(trait));
        Lengths lengths = Lengths.of(plan.pattern().root());
        header[Layout.MIN_LENGTH] = lengths.min();
        header[Layout.MAX_LENGTH] = lengths.max();
        header[Layout.REQUIRED_CHAR] = engines.requiredChar().orElse('\0');
        int[] first = plan.firstChars().bitmap(Layout.ASCII);
        for (int word = 0; word < first.length; word++) {
            header[Layout.NEVER_FIRST + word] = ~first[word];
        }
        return Packer.halves(header);
    }

    /** Writes the DFAs that follow the fixed part of the header, and returns the field of each lookahead's. */
    private static Map<Integer, Integer> writeExtras(EnginePlan engines, int[] header, Store store) {
        int field = Layout.HEADER_SIZE;
        for (Factors.Factor factor : engines.factors()) {
            int role = factor.leads() ? Layout.LEADING_FACTOR : Layout.FACTOR;
            writeExtra(factor.table(), factor.alphabet(), role, header, field, store);
            field += Layout.EXTRA_SIZE;
        }
        Map<Integer, Integer> lookaheadFields = new HashMap<>();
        for (Map.Entry<Integer, LookaheadDfa> lookahead : engines.lookaheads().entrySet()) {
            LookaheadDfa dfa = lookahead.getValue();
            writeExtra(dfa.table(), dfa.alphabet(), Layout.LOOKAHEAD, header, field, store);
            lookaheadFields.put(lookahead.getKey(), field);
            field += Layout.EXTRA_SIZE;
        }
        return lookaheadFields;
    }

    private static void writeExtra(Table table, Partition alphabet, int role, int[] header, int field, Store store) {
        String description = role == Layout.LOOKAHEAD ? "A lookahead" : "Some conditions on the whole text";
        header[field] = store.add(description, Packer.chars(TableWriter.dfa(table, alphabet)), true);
        header[field + Layout.EXTRA_CLASS_MAP] =
                store.add("Character classes", Packer.halves(TableWriter.classes(alphabet)), false);
        header[field + Layout.EXTRA_ROLE] = role;
    }

    /** The header and then the parts, so that a part's number is its index. */
    public static char[][] tables(EnginePlan engines) {
        List<char[]> tables = new ArrayList<>(List.of(new char[0]));
        char[] header = write(engines, (description, part, usual) -> {
            tables.add(part);
            return tables.size() - 1;
        });
        tables.set(0, header);
        return tables.toArray(new char[0][]);
    }

    /** The names of the groups, in order and separated by commas; nothing if no group has one. */
    public static String groupNames(ParsedPattern pattern) {
        if (pattern.namedGroups().isEmpty()) {
            return "";
        }
        List<String> names = new ArrayList<>(Collections.nCopies(pattern.groupCount(), ""));
        pattern.namedGroups().forEach((group, number) -> names.set(number - 1, group));
        return String.join(",", names);
    }

    private static int field(Job job) {
        return switch (job) {
            case WHOLE -> Layout.WHOLE_DFA;
            case GROUPS -> Layout.GROUPS_DFA;
            case PREFIX -> Layout.PREFIX_DFA;
            case SEARCH -> Layout.SEARCH_DFA;
        };
    }

    private static int code(Trait trait) {
        return switch (trait) {
            case ANCHORED -> Layout.ANCHORED;
            case ENDS_WITH_TEXT -> Layout.ENDS_WITH_TEXT;
            case ASSERTS -> Layout.ASSERTS;
            case PREVIOUS_END -> Layout.PREVIOUS_END;
            case INSIDE_PAIRS -> Layout.INSIDE_PAIRS;
            case LOOKS_FAR_BACK -> Layout.LOOKS_FAR_BACK;
        };
    }
}
