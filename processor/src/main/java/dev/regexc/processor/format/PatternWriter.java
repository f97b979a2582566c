package dev.regexc.processor.format;

import dev.regexc.internal.table.Layout;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.EnginePlan;
import dev.regexc.processor.plan.Factors;
import dev.regexc.processor.plan.Job;
import dev.regexc.processor.plan.Trait;
import dev.regexc.processor.syntax.CodePointSet;

/** Writes a pattern's header, and hands each of its parts to a store. */
public final class PatternWriter {
    /** Where the parts go. */
    public interface Store {
        /**
         * Stores a packed part, and returns its number.
         *
         * @param usual whether ordinary calls need it, rather than only some texts
         */
        int add(String description, String packed, boolean usual);
    }

    private PatternWriter() {}

    /** Returns the packed header. */
    public static String write(EnginePlan engines, Store store) {
        AutomatonPlan plan = engines.plan();
        int[] header = new int
                [Layout.HEADER_SIZE + Layout.FACTOR_SIZE * engines.factors().size()];
        header[Layout.SLOTS] = 2 * (plan.pattern().groupCount() + 1);
        header[Layout.REGISTERS] = header[Layout.SLOTS];
        engines.tables()
                .forEach((job, built) -> built.ifPresent(table -> {
                    header[field(job)] = store.add(
                            job.description(), Packer.packChars(TableWriter.dfa(table, plan.alphabet())), true);
                    header[Layout.CLASS_MAP] =
                            store.add("Character classes", Packer.pack(TableWriter.classes(plan.alphabet())), false);
                    header[Layout.REGISTERS] = Math.max(header[Layout.REGISTERS], table.registers());
                }));
        int field = Layout.HEADER_SIZE;
        for (Factors.Factor factor : engines.factors()) {
            int[] dfa = TableWriter.dfa(factor.table(), factor.alphabet());
            header[field] = store.add("Some conditions on the whole text", Packer.packChars(dfa), true);
            header[field + Layout.FACTOR_CLASS_MAP] =
                    store.add("Character classes", Packer.pack(TableWriter.classes(factor.alphabet())), false);
            header[field + Layout.FACTOR_LEADS] = factor.leads() ? 1 : 0;
            field += Layout.FACTOR_SIZE;
        }
        header[Layout.PREFILTER] = engines.prefilter()
                .map(prefilter -> store.add("Prefilter", Packer.pack(TableWriter.prefilter(prefilter)), true))
                .orElse(0);
        if (engines.backtracks()) {
            boolean usual = engines.tables().values().stream().anyMatch(table -> table.isEmpty());
            header[Layout.PROGRAM] =
                    store.add("The backtracker's program", Packer.pack(ProgramWriter.write(plan, store)), usual);
        }
        header[Layout.TRAITS] =
                plan.traits().stream().mapToInt(PatternWriter::code).sum() | (engines.batches() ? Layout.BATCHES : 0);
        Lengths lengths = Lengths.of(plan.pattern().root());
        header[Layout.MIN_LENGTH] = lengths.min();
        header[Layout.MAX_LENGTH] = lengths.max();
        header[Layout.REQUIRED_CHAR] = engines.requiredChar().orElse('\0');
        CodePointSet first = plan.firstChars();
        for (int c = 0; c < Layout.ASCII; c++) {
            header[Layout.NEVER_FIRST + c / Integer.SIZE] |= first.contains(c) ? 0 : 1 << c;
        }
        return Packer.pack(header);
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
