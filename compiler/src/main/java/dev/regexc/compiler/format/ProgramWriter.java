package dev.regexc.compiler.format;

import dev.regexc.compiler.automata.Nfa;
import dev.regexc.compiler.automata.Nfa.Greed;
import dev.regexc.compiler.automata.Nfa.Kind;
import dev.regexc.compiler.automata.Nfa.State;
import dev.regexc.compiler.plan.AutomatonPlan;
import dev.regexc.compiler.plan.Flow;
import dev.regexc.compiler.plan.Guards;
import dev.regexc.compiler.plan.Hindsight;
import dev.regexc.compiler.plan.Shortcut;
import dev.regexc.compiler.plan.Trait;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.internal.table.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/** Lays out a plan's counted NFA as the runtime's program: a header, sets, and instructions. */
final class ProgramWriter {
    /** A set with more bounds past its bitmap has them in a table, which is only unpacked for such a char. */
    private static final int MAX_BOUNDS = 10;

    private static final CodePointSet PAST_LATIN_1 = CodePointSet.range(Layout.LATIN_1, Character.MAX_CODE_POINT);

    /** Many patterns have the same large sets, such as those of {@code \b}. */
    private static final Map<CodePointSet, char[]> LARGE_SETS = Collections.synchronizedMap(new WeakHashMap<>());

    /** An instruction whose fields are set by their offsets. Those that name a state are filled in last. */
    private static final class Instruction {
        final int state;
        int[] fields = new int[8];
        int size = 1;

        /** A bit for each field that names a state. */
        int targets;

        Instruction(int state, int code) {
            this.state = state;
            fields[0] = code;
        }

        Instruction with(int field, int number) {
            fields = field < fields.length ? fields : Arrays.copyOf(fields, 2 * field);
            fields[field] = number;
            size = Math.max(size, field + 1);
            return this;
        }

        /** Sets a field to the distance to another state's instruction. */
        Instruction to(int field, int target) {
            targets |= 1 << field;
            return with(field, target);
        }

        /** @param places the offset of each state's instruction */
        void writeTo(int[] program, int[] places) {
            System.arraycopy(fields, 0, program, places[state], size);
            for (int left = targets; left != 0; left &= left - 1) {
                int field = Integer.numberOfTrailingZeros(left);
                program[places[state] + field] = places[fields[field]] - places[state];
            }
        }
    }

    private final AutomatonPlan plan;
    private final Nfa nfa;
    private final Flow flow;
    private final Guards guards;
    private final Map<Integer, Integer> lookaheadFields;
    private final PatternWriter.Store store;
    private final int[] header = new int[Layout.PROGRAM_SETS];
    private final NumberList sets = new NumberList();
    private final Map<CodePointSet, Integer> offsets = new HashMap<>();

    /** The states that are part of an earlier one's string. */
    private final BitSet merged = new BitSet();

    private ProgramWriter(AutomatonPlan plan, Map<Integer, Integer> lookaheadFields, PatternWriter.Store store) {
        this.plan = plan;
        this.lookaheadFields = lookaheadFields;
        this.store = store;
        nfa = plan.counted();
        guards = plan.guards();
        flow = guards.flow();
    }

    /**
     * Returns the program.
     *
     * @param lookaheadFields by the number of each lookahead that has a DFA, the field of the header that names it
     * @param store gets the class maps of large sets
     */
    static int[] write(AutomatonPlan plan, Map<Integer, Integer> lookaheadFields, PatternWriter.Store store) {
        return new ProgramWriter(plan, lookaheadFields, store).program();
    }

    private int[] program() {
        Hindsight hindsight = plan.traits().contains(Trait.ASSERTS)
                ? Hindsight.of(plan.pattern().root())
                : Hindsight.NONE;
        header[Layout.PROGRAM_FIRST_SET] = set(guards.of(nfa.start()));
        header[Layout.PROGRAM_CONTEXT] = hindsight.length();
        header[Layout.PROGRAM_CONTEXT_SET] = set(hindsight.unbounded());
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
            place += instruction.size;
        }
        header[Layout.PROGRAM_FINAL] = places[Nfa.MATCH];
        header[Layout.PROGRAM_START] = places[nfa.start()];
        int[] program = Arrays.copyOf(header, place);
        System.arraycopy(sets.toArray(), 0, program, header.length, sets.size());
        for (Instruction instruction : instructions) {
            instruction.writeTo(program, places);
        }
        return program;
    }

    private Instruction instruction(int id) {
        State state = nfa.state(id);
        if (needsImpossibleChar(state) && !flow.isSimulated(id)) {
            // Reading backward fails just as well, and does not wait for more of an open input first.
            return plain(id, Layout.SET_BEHIND, set(CodePointSet.EMPTY));
        }
        return switch (state.kind()) {
            case MATCH -> plain(id, Layout.DONE);
            case CHARS ->
                letter(id) >= 0
                        ? string(id)
                        : plain(id, Layout.SET, set(nfa.sets().get(state.arg())));
            case CHARS_BEHIND -> plain(id, Layout.SET_BEHIND, set(nfa.sets().get(state.arg())));
            case RUN -> run(id, nfa.runs().get(state.arg()));
            case SPLIT -> split(id, state);
            case SAVE -> plain(id, Layout.SAVE, state.arg());
            case ASSERT -> assertion(id, nfa.assertions().get(state.arg()));
            case LOOK, LOOK_NOT -> look(id, nfa.lookarounds().get(state.arg()));
        };
    }

    private boolean needsImpossibleChar(State state) {
        if (state.kind() == Kind.RUN) {
            Nfa.Run run = nfa.runs().get(state.arg());
            return run.min() > 0 && run.set().isEmpty();
        }
        return state.kind() == Kind.CHARS && nfa.sets().get(state.arg()).isEmpty();
    }

    private Instruction plain(int id, int code) {
        return new Instruction(id, code).to(Layout.NEXT, nfa.state(id).next());
    }

    private Instruction plain(int id, int code, int argument) {
        return plain(id, code).with(Layout.ARGUMENT, argument);
    }

    private Instruction split(int id, State state) {
        boolean blind = flow.readsBackward(id) || flow.isSimulated(id);
        Optional<Shortcut> shortcut = blind || !plan.accelerated() ? Optional.empty() : Shortcut.from(id, nfa, guards);
        Instruction split = plain(id, Layout.SPLIT)
                .to(Layout.SPLIT_SECOND, state.arg())
                .with(Layout.SPLIT_FIRST_GUARD, set(blind ? Guards.ANY : guards.of(state.next())))
                .with(Layout.SPLIT_SECOND_GUARD, set(blind ? Guards.ANY : guards.of(state.arg())))
                .with(
                        Layout.SPLIT_FLAGS,
                        (flow.isJoin(id) ? Layout.JOINS : 0) | (shortcut.isPresent() ? Layout.SHORTCUT : 0));
        shortcut.ifPresent(
                way -> split.with(Layout.SHORTCUT_SET, set(way.chars())).to(Layout.SHORTCUT_NEXT, way.target()));
        return split;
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
        Instruction string = new Instruction(id, Layout.STRING);
        int length = 0;
        int next = id;
        do {
            merged.set(next);
            string.with(Layout.STRING_LETTERS + length++, letter(next));
            next = nfa.state(next).next();
        } while (letter(next) >= 0 && !flow.isMeeting(next));
        return string.with(Layout.ARGUMENT, length).to(Layout.NEXT, next);
    }

    private Instruction run(int id, Nfa.Run run) {
        boolean unbounded = run.max() == Node.Repeat.UNBOUNDED;
        Greed greed = guards.greed(id);
        boolean leading = id == flow.firstStep() && !plan.traits().contains(Trait.INSIDE_PAIRS);
        int flags = (greed == Greed.LAZY ? Layout.LAZY : greed == Greed.POSSESSIVE ? Layout.POSSESSIVE : 0)
                | (leading ? Layout.LEADING : 0)
                | breadth(run.set());
        int followers =
                greed == Greed.POSSESSIVE ? 0 : set(guards.of(nfa.state(id).next()));
        int extra = run.set().isEmpty() ? 0 : unbounded ? Layout.UNBOUNDED : run.max() - run.min();
        return plain(id, Layout.RUN)
                .with(Layout.RUN_SET, set(run.set()))
                .with(Layout.RUN_LEAST, run.min())
                .with(Layout.RUN_EXTRA, extra)
                .with(Layout.RUN_FOLLOWERS, followers)
                .with(Layout.RUN_FLAGS, flags);
    }

    private static int breadth(CodePointSet set) {
        if (set.rangeCount() > 2 || !set.contains(Character.MAX_CODE_POINT)) {
            return 0;
        }
        CodePointSet others = set.complement();
        if (others.isEmpty()) {
            return Layout.ANY;
        }
        boolean allButOne = others.size() == 1 && others.first(0) < Character.MIN_SURROGATE;
        return allButOne ? Layout.ALL_BUT_ONE | (others.first(0) << Layout.RUN_FLAG_BITS) : 0;
    }

    private Instruction assertion(int id, Node assertion) {
        if (assertion instanceof Node.WordBoundary b) {
            int kind = b.negated() ? Layout.NO_WORD_BOUNDARY : Layout.WORD_BOUNDARY;
            return plain(id, Layout.ASSERT, kind)
                    .with(Layout.ASSERT_WORD, set(b.word()))
                    .with(Layout.ASSERT_BASES, set(b.bases()))
                    .with(Layout.ASSERT_MARKS, set(b.marks()));
        }
        int kind = code(((Node.Anchor) assertion).kind());
        return plain(id, Layout.ASSERT, kind);
    }

    private Instruction look(int id, Nfa.Lookaround look) {
        boolean simulated = look.behind() && !look.reversed();
        int flags = (nfa.state(id).kind() == Kind.LOOK_NOT ? Layout.NEGATED : 0)
                | (look.captures() ? Layout.CAPTURES : 0)
                | (simulated ? Layout.SIMULATED : 0)
                | (look.scope().inLookahead() ? Layout.IN_LOOKAHEAD : 0)
                | (look.scope().inLookbehind() ? Layout.IN_LOOKBEHIND : 0);
        Instruction instruction = plain(id, Layout.LOOK)
                .to(Layout.LOOK_BODY, look.start())
                .with(Layout.LOOK_FLAGS, flags)
                .with(Layout.LOOK_LENGTH, look.maxLength());
        Integer field = lookaheadFields.get(nfa.state(id).arg());
        return field == null
                ? instruction
                : instruction.with(Layout.LOOK_FLAGS, flags | Layout.HAS_DFA).with(Layout.LOOK_DFA, field);
    }

    /** The offset of a set in the program. */
    private int set(CodePointSet set) {
        return offsets.computeIfAbsent(set, this::add);
    }

    private int add(CodePointSet set) {
        int offset = header.length + sets.size();
        sets.add(set.bitmap(Layout.LATIN_1));
        char[] table = set.rangeCount() > MAX_BOUNDS ? LARGE_SETS.get(set) : null;
        CodePointSet large =
                table != null ? set : set.intersects(PAST_LATIN_1) ? set.intersect(PAST_LATIN_1) : CodePointSet.EMPTY;
        if (2 * large.rangeCount() > MAX_BOUNDS) {
            table = table != null
                    ? table
                    : LARGE_SETS.computeIfAbsent(set, unseen -> Packer.halves(TableWriter.members(large)));
            sets.add(2 * header[Layout.PROGRAM_LARGE_SETS]++ + 1, store.add("A large set", table, false));
        } else {
            sets.add(4 * large.rangeCount());
            for (int range = 0; range < large.rangeCount(); range++) {
                sets.add(large.first(range), large.last(range) + 1);
            }
        }
        return offset;
    }

    private static int code(Node.Anchor.Kind kind) {
        return switch (kind) {
            case TEXT_START -> Layout.TEXT_START;
            case TEXT_END -> Layout.TEXT_END;
            case LAST_LINE_END -> Layout.LAST_LINE_END;
            case UNIX_LAST_LINE_END -> Layout.UNIX_LAST_LINE_END;
            case LINE_START -> Layout.LINE_START;
            case UNIX_LINE_START -> Layout.UNIX_LINE_START;
            case LINE_END -> Layout.LINE_END;
            case UNIX_LINE_END -> Layout.UNIX_LINE_END;
            case PREVIOUS_MATCH_END -> Layout.PREVIOUS_MATCH_END;
        };
    }
}
