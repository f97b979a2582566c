package dev.regexc.processor.codegen;

import dev.regexc.internal.table.Codes;
import dev.regexc.processor.automata.Lengths;
import dev.regexc.processor.automata.Nfa;
import dev.regexc.processor.automata.Nfa.Greed;
import dev.regexc.processor.automata.Nfa.Kind;
import dev.regexc.processor.automata.Nfa.State;
import dev.regexc.processor.plan.Actions;
import dev.regexc.processor.plan.AutomatonPlan;
import dev.regexc.processor.plan.Flow;
import dev.regexc.processor.plan.Guards;
import dev.regexc.processor.plan.Hindsight;
import dev.regexc.processor.plan.Job;
import dev.regexc.processor.plan.Shortcut;
import dev.regexc.processor.plan.Trait;
import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntBiFunction;

/** Lays out a plan's counted NFA as the runtime's program: a header, sets, and instructions. */
final class ProgramWriter {
    /** A set with more bounds past its bitmap has them in a table, which is only unpacked for such a char. */
    private static final int MAX_BOUNDS = 10;

    /**
     * @param state the state that it starts with
     * @param branch a second state that it names in its first argument, or -1
     * @param shortcut a third state that it names after its arguments, or -1
     */
    private record Instruction(int state, int code, int next, int branch, List<Integer> arguments, int shortcut) {
        Instruction(int state, int code, int next, int branch, List<Integer> arguments) {
            this(state, code, next, branch, arguments, -1);
        }

        int size() {
            return 2 + (branch < 0 ? 0 : 1) + arguments.size() + (shortcut < 0 ? 0 : 1);
        }
    }

    private final AutomatonPlan plan;
    private final Nfa nfa;
    private final Flow flow;
    private final Guards guards;
    private final ToIntBiFunction<String, int[]> tables;
    private final int[] header = new int[Codes.HEADER_SIZE];
    private final NumberList sets = new NumberList();
    private final Map<CodePointSet, Integer> offsets = new HashMap<>();

    /** The groups that a match may pass or not, so that backtracking has to restore them. */
    private final BitSet undone = new BitSet();

    /** The states that are part of an earlier one's string. */
    private final BitSet merged = new BitSet();

    private ProgramWriter(AutomatonPlan plan, ToIntBiFunction<String, int[]> tables) {
        this.plan = plan;
        this.tables = tables;
        nfa = plan.counted();
        flow = new Flow(nfa);
        guards = new Guards(nfa, flow);
        findUndoneGroups(plan.pattern().root(), false);
    }

    /**
     * @param tables stores a table under a description, and gives its number
     * @param path the number of the generated path, or 0
     */
    static int[] write(AutomatonPlan plan, ToIntBiFunction<String, int[]> tables, int path) {
        ProgramWriter writer = new ProgramWriter(plan, tables);
        writer.header[Codes.PATH_METHOD] = path;
        writer.addTables();
        return writer.program();
    }

    /** Where a backreference has been written out, a group can stand in several places. */
    private void findUndoneGroups(Node node, boolean optional) {
        int group = node instanceof Node.Group whole ? whole.number() : node instanceof Node.Bound b ? b.number() : 0;
        if (optional) {
            undone.set(group);
        }
        boolean inSequence = node instanceof Node.Group || node instanceof Node.Concat;
        node.children().forEach(child -> findUndoneGroups(child, optional || !inSequence));
    }

    private void addTables() {
        header[Codes.SLOTS] = header[Codes.REGISTERS] = 2 * (plan.pattern().groupCount() + 1);
        if (!plan.tables().isEmpty()) {
            header[Codes.CLASS_TABLE] = tables.applyAsInt("Character classes", TableWriter.classes(plan.alphabet()));
        }
        boolean accelerated = plan.traits().contains(Trait.ACCELERATED);
        plan.tables().forEach((job, table) -> {
            header[field(job)] = tables.applyAsInt(job.description(), TableWriter.dfa(table, accelerated));
            header[Codes.REGISTERS] = Math.max(header[Codes.REGISTERS], Actions.registers(table.dfa()));
        });
        plan.prefilter()
                .ifPresent(filter ->
                        header[Codes.FINDER_TABLE] = tables.applyAsInt("Prefilter", TableWriter.finder(filter)));
    }

    private int[] program() {
        Hindsight hindsight = Hindsight.of(plan.pattern().root());
        header[Codes.TRAITS] =
                plan.traits().stream().mapToInt(ProgramWriter::code).sum();
        header[Codes.FIRST_SET] = set(guards.of(nfa.start()));
        header[Codes.MIN_LENGTH] = Lengths.of(plan.pattern().root()).min();
        header[Codes.MAX_LENGTH] = Lengths.of(plan.pattern().root()).max();
        header[Codes.CONTEXT] = hindsight.length();
        header[Codes.CONTEXT_SET] = set(hindsight.unbounded());
        List<Instruction> instructions = new ArrayList<>();
        for (int state : flow.order()) {
            if (!merged.get(state)) {
                instructions.add(instruction(state));
            }
        }
        int[] places = new int[nfa.size()];
        int place = header.length + sets.size();
        for (Instruction instruction : instructions) {
            places[instruction.state] = place;
            place += instruction.size();
        }
        header[Codes.FINAL] = places[Nfa.MATCH];
        header[Codes.START] = places[nfa.start()];
        NumberList out = new NumberList().add(header).add(sets.toArray());
        for (Instruction instruction : instructions) {
            out.add(instruction.code, places[instruction.next] - places[instruction.state]);
            if (instruction.branch >= 0) {
                out.add(places[instruction.branch] - places[instruction.state]);
            }
            instruction.arguments.forEach(out::add);
            if (instruction.shortcut >= 0) {
                out.add(places[instruction.shortcut] - places[instruction.state]);
            }
        }
        return out.toArray();
    }

    private Instruction instruction(int id) {
        State state = nfa.state(id);
        return switch (state.kind()) {
            case MATCH -> plain(id, Codes.DONE);
            case CHARS ->
                letter(id) >= 0
                        ? string(id)
                        : plain(id, Codes.SET, set(nfa.sets().get(state.arg())));
            case CHARS_BEHIND -> plain(id, Codes.SET_BEHIND, set(nfa.sets().get(state.arg())));
            case RUN -> run(id, nfa.runs().get(state.arg()));
            case SPLIT -> split(id, state);
            case SAVE -> plain(id, undone.get(state.arg() / 2) ? Codes.SAVE : Codes.MARK, state.arg());
            case ASSERT -> assertion(id, nfa.assertions().get(state.arg()));
            case LOOK, LOOK_NOT -> look(id, nfa.lookarounds().get(state.arg()));
        };
    }

    private Instruction plain(int id, int code, Integer... arguments) {
        return new Instruction(id, code, nfa.state(id).next(), -1, List.of(arguments));
    }

    private Instruction split(int id, State state) {
        boolean blind = flow.readsBackward(id) || flow.isSimulated(id);
        int first = set(blind ? Guards.ANY : guards.of(state.next()));
        int second = set(blind ? Guards.ANY : guards.of(state.arg()));
        int flags = flow.isJoin(id) ? Codes.JOINS : 0;
        Optional<Shortcut> shortcut = blind ? Optional.empty() : Shortcut.from(id, nfa, guards);
        List<Integer> arguments = shortcut.isEmpty()
                ? List.of(first, second, flags)
                : List.of(
                        first,
                        second,
                        flags | Codes.SHORTCUT,
                        set(shortcut.get().chars()));
        return new Instruction(
                id,
                Codes.SPLIT,
                state.next(),
                state.arg(),
                arguments,
                shortcut.map(Shortcut::target).orElse(-1));
    }

    /** What a string holds for a state that reads one char, or either of two that differ in one bit; else -1. */
    private int letter(int id) {
        State state = nfa.state(id);
        if (state.kind() != Kind.CHARS || flow.isSimulated(id)) {
            return -1;
        }
        CodePointSet set = nfa.sets().get(state.arg());
        if (set.isEmpty() || set.size() > 2) {
            return -1;
        }
        int last = set.last(set.rangeCount() - 1);
        int bit = set.first(0) ^ last;
        boolean fits = last < Character.MIN_SURROGATE && Integer.bitCount(bit) <= 1 && bit <= Short.MAX_VALUE;
        return fits ? (bit << Character.SIZE) | last : -1;
    }

    private Instruction string(int id) {
        List<Integer> arguments = new ArrayList<>(List.of(letter(id)));
        int next = nfa.state(id).next();
        for (;
                letter(next) >= 0 && !flow.isMeeting(next);
                next = nfa.state(next).next()) {
            merged.set(next);
            arguments.add(letter(next));
        }
        arguments.add(0, arguments.size());
        return new Instruction(id, Codes.STRING, next, -1, arguments);
    }

    private Instruction run(int id, Nfa.Run run) {
        boolean unbounded = run.max() == Node.Repeat.UNBOUNDED;
        Greed greed = guards.greed(id);
        boolean leading = id == flow.firstStep() && !plan.traits().contains(Trait.INSIDE_PAIRS);
        int flags = (greed == Greed.LAZY ? Codes.LAZY : greed == Greed.POSSESSIVE ? Codes.POSSESSIVE : 0)
                | (leading ? Codes.LEADING : 0)
                | breadth(run.set());
        int followers =
                greed == Greed.POSSESSIVE ? 0 : set(guards.of(nfa.state(id).next()));
        int extra = unbounded ? Codes.UNBOUNDED : run.max() - run.min();
        return plain(id, Codes.RUN, set(run.set()), run.min(), extra, followers, flags);
    }

    private static int breadth(CodePointSet set) {
        CodePointSet others = set.complement();
        if (others.isEmpty()) {
            return Codes.ANY;
        }
        boolean allButOne = others.size() == 1 && others.first(0) < Character.MIN_SURROGATE;
        return allButOne ? Codes.ALL_BUT_ONE * (1 + 2 * others.first(0)) : 0;
    }

    private Instruction assertion(int id, Node assertion) {
        if (assertion instanceof Node.WordBoundary b) {
            int kind = b.negated() ? Codes.NO_WORD_BOUNDARY : Codes.WORD_BOUNDARY;
            return plain(id, Codes.ASSERT, kind, set(b.word()), set(b.bases()), set(b.marks()));
        }
        return plain(id, Codes.ASSERT, code(((Node.Anchor) assertion).kind()));
    }

    private Instruction look(int id, Nfa.Lookaround look) {
        boolean simulated = look.behind() && !look.reversed();
        int flags = (nfa.state(id).kind() == Kind.LOOK_NOT ? Codes.NEGATED : 0)
                | (look.behind() ? Codes.BEHIND : 0)
                | (look.captures() ? Codes.CAPTURES : 0)
                | (simulated ? Codes.SIMULATED : 0)
                | (look.scope().inLookahead() ? Codes.IN_LOOKAHEAD : 0)
                | (look.scope().inLookbehind() ? Codes.IN_LOOKBEHIND : 0);
        List<Integer> arguments =
                List.of(flags, set(simulated ? Guards.ANY : guards.of(look.start())), look.maxLength());
        return new Instruction(id, Codes.LOOK, nfa.state(id).next(), look.start(), arguments);
    }

    /** The offset of a set in the program. */
    private int set(CodePointSet set) {
        return offsets.computeIfAbsent(set, this::add);
    }

    private int add(CodePointSet set) {
        int offset = header.length + sets.size();
        int[] bitmap = new int[Codes.BITMAP_CHARS / Integer.SIZE];
        for (int c = 0; c < Codes.BITMAP_CHARS; c++) {
            bitmap[c / Integer.SIZE] |= set.contains(c) ? 1 << c : 0;
        }
        sets.add(bitmap);
        CodePointSet large = set.minus(CodePointSet.range(0, Codes.BITMAP_CHARS - 1));
        if (2 * large.rangeCount() > MAX_BOUNDS) {
            int table = tables.applyAsInt("A large set", TableWriter.members(large));
            sets.add(2 * header[Codes.LARGE_SETS]++ + 1, table);
        } else {
            sets.add(4 * large.rangeCount());
            for (int range = 0; range < large.rangeCount(); range++) {
                sets.add(large.first(range), large.last(range) + 1);
            }
        }
        return offset;
    }

    private static int field(Job job) {
        return switch (job) {
            case WHOLE -> Codes.WHOLE_TABLE;
            case GROUPS -> Codes.GROUPS_TABLE;
            case PREFIX -> Codes.PREFIX_TABLE;
            case SEARCH -> Codes.SEARCH_TABLE;
        };
    }

    private static int code(Trait trait) {
        return switch (trait) {
            case WEAK_FINDER -> Codes.WEAK_FINDER;
            case ANCHORED -> Codes.ANCHORED;
            case ASSERTS -> Codes.ASSERTS;
            case PREVIOUS_END -> Codes.PREVIOUS_END;
            case INSIDE_PAIRS -> Codes.INSIDE_PAIRS;
            case ACCELERATED -> Codes.ACCELERATED;
            case LOOKS_FAR_BACK -> Codes.LOOKS_FAR_BACK;
            case WINDOW_IS_MATCH -> Codes.WINDOW_IS_MATCH;
        };
    }

    private static int code(Node.Anchor.Kind kind) {
        return switch (kind) {
            case TEXT_START -> Codes.TEXT_START;
            case TEXT_END -> Codes.TEXT_END;
            case LAST_LINE_END -> Codes.LAST_LINE_END;
            case UNIX_LAST_LINE_END -> Codes.UNIX_LAST_LINE_END;
            case LINE_START -> Codes.LINE_START;
            case UNIX_LINE_START -> Codes.UNIX_LINE_START;
            case LINE_END -> Codes.LINE_END;
            case UNIX_LINE_END -> Codes.UNIX_LINE_END;
            case PREVIOUS_MATCH_END -> Codes.PREVIOUS_MATCH_END;
        };
    }
}
