package dev.regexc.internal.backtrack;

import static dev.regexc.internal.backtrack.Trail.FAIL;
import static dev.regexc.internal.backtrack.Trail.STARVED;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Outcome;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Matches any pattern on one input, by a depth-first search for the first path through its program. What it learns
 * about the text it keeps from one call to the next, so a whole series of searches takes linear time. At the end of an
 * open input it stops, and goes on from there when it has more. It is for one thread.
 */
public final class Backtracker {
    /** What an instruction gives if it has set {@link #pc} and {@link #at} itself. */
    private static final int JUMPED = -4;

    /** In place of an instruction to go on at: go back to the latest choice. */
    private static final int BACKTRACK = 0;

    /** The groups of a lookahead's path are remembered once in so many chars. */
    private static final int SPACING = 16;

    /** A memo is dropped when the search has left this much more of it behind than is still ahead. */
    private static final int STALE = 4096;

    /** A lookbehind that ran out of text starts again: at once if it had read this little, else after an eighth more. */
    private static final int CHEAP_TO_REPEAT = 256;

    final int[] groups;
    private final Program program;
    private final int[] code;
    private final Input input;
    final Trail trail;
    private final Runs runs;
    private final @Nullable Lookaheads lookaheads;

    /** Whether it tests single lookarounds for a {@link Lookbehind}, in place of matching the pattern. */
    private boolean assists;

    /** The instruction and the index at which the attempt goes on, after a jump or once there is more text. */
    private int pc;

    private int at;

    /** Whether the match has to end where the input does. */
    private boolean whole;

    /** The flags of the innermost lookaround that the attempt is in. */
    private int scope;

    /** What it has learned holds for this version of the input, and for searches from this index on. */
    private long version = -1;

    private int validFrom;

    /** The end that an open input has to reach before a lookbehind is simulated again. */
    private long resumesAt;

    private @Nullable WordBoundaries boundaries;
    private @Nullable Map<Integer, Lookbehind> lookbehinds;

    /** @param groups gets the groups of each match */
    public Backtracker(Program program, Input input, int[] groups, @Nullable Lookaheads lookaheads) {
        this.program = program;
        this.lookaheads = lookaheads;
        this.code = program.code;
        this.input = input;
        this.groups = groups;
        trail = new Trail(program, input);
        runs = new Runs(program, input, trail);
    }

    /** One for {@link #test} and {@link #testLook} alone. */
    static Backtracker forLookarounds(Program program, Input input) {
        Backtracker tester = new Backtracker(program, input, new int[program.slots], null);
        tester.assists = true;
        return tester;
    }

    /** The first index at which its searches so far have not ruled out a match. */
    public int nextStart() {
        return trail.start;
    }

    /** About how many steps it has spent on paths that failed. */
    public long wasted() {
        return trail.allWaste;
    }

    /** The same, and starts that count again. */
    public long takeWaste() {
        long waste = trail.allWaste;
        trail.allWaste = 0;
        return waste;
    }

    /** Looks for a match that starts at an index, and if asked also ends at the input's end. */
    public Outcome match(int from, boolean toEnd) {
        prepare(from, toEnd);
        return attempt(from);
    }

    /** Looks for the first match that starts from one index to another. */
    public Outcome search(int from, int last) {
        prepare(from, false);
        for (trail.start = from; (trail.start = program.nextStart(input, trail.start, last)) <= last; ) {
            Outcome outcome = attempt(trail.start);
            if (outcome != Outcome.NO_MATCH) {
                return outcome;
            }
        }
        return Outcome.NO_MATCH;
    }

    /** Goes on with the attempt that needed more text. */
    public Outcome resume() {
        enterScope(scope);
        return conclude(run(pc, at));
    }

    /**
     * Whether more of an open input could make all of it match from an index. Where a test needs text that is still to
     * come, it guesses the answer that favours a match, and goes on. What it learns is of no use for another call.
     */
    public boolean couldMatch(int from) {
        runs.hurries = true;
        Outcome outcome = match(from, true);
        while (outcome == Outcome.NEEDS_MORE) {
            if (trail.negations != 0) {
                // A lazy run that waits has left its frame of four numbers.
                trail.size -= pc == BACKTRACK ? 4 : 0;
                pc = BACKTRACK;
            } else if (pc != BACKTRACK && (code[pc] == Layout.ASSERT || code[pc] == Layout.LOOK)) {
                pc += code[pc + Layout.NEXT];
            } else if (trail.barrier > 0) {
                finishLook(at, null);
            } else {
                return true;
            }
            outcome = run(pc, at);
        }
        return outcome == Outcome.MATCH;
    }

    private void prepare(int from, boolean toEnd) {
        if (version != input.version || from < validFrom || input.previousEnd > from || toEnd || whole) {
            trail.switchMemoOff(from);
            lookbehinds = null;
            resumesAt = 0;
            if (boundaries != null) {
                boundaries.clear();
            }
        } else if (program.has(Layout.PREVIOUS_END)) {
            forgetAroundPreviousEnd();
        }
        version = input.version;
        validFrom = Math.max(from, input.previousEnd);
        whole = toEnd;
        for (int slot = program.slots - 1; slot > 1; slot--) {
            groups[slot] = -1;
        }
    }

    private void forgetAroundPreviousEnd() {
        int reach = code[Layout.PROGRAM_CONTEXT];
        if (trail.memo != null) {
            trail.memo.forget(input.previousEnd - reach, (int) Math.min((long) input.previousEnd + reach, input.end));
        }
        if (lookbehinds != null) {
            lookbehinds.values().removeIf(Lookbehind::isBounded);
        }
    }

    private Outcome attempt(int from) {
        Memo memo = trail.memo;
        if (memo != null && from - trail.origin - STALE > memo.furthest - from && !program.has(Layout.LOOKS_FAR_BACK)) {
            trail.switchMemoOff(from);
        }
        trail.beginAttempt(from);
        enterScope(0);
        return conclude(run(code[Layout.PROGRAM_START], from));
    }

    private Outcome conclude(Outcome outcome) {
        if (outcome == Outcome.MATCH) {
            groups[0] = trail.start;
            validFrom = Math.max(validFrom, groups[1]);
            if (trail.memo != null) {
                // The next search may start where this match ends, and what its path passed did not fail.
                trail.memo.forget(groups[1], groups[1]);
            }
        } else if (outcome == Outcome.NO_MATCH) {
            validFrom = Math.max(validFrom, trail.start);
            trail.start = trail.nextStart;
        }
        return outcome;
    }

    private Outcome run(int firstPc, int from) {
        int[] code = this.code;
        Trail trail = this.trail;
        int pc = firstPc;
        int at = from;
        while (true) {
            int next = FAIL;
            Memo.Row row;
            switch (pc == BACKTRACK ? -1 : code[pc]) {
                case Layout.STRING:
                    next = readString(pc, at);
                    break;
                case Layout.SET:
                    next = read(code[pc + Layout.ARGUMENT], at);
                    break;
                case Layout.SET_BEHIND:
                    next = readBehind(code[pc + Layout.ARGUMENT], at);
                    break;
                case Layout.RUN:
                    row = trail.memo == null ? null : trail.memo.row(pc);
                    next = row != null && row.tried(at) ? recall(row, at) : runs.enter(pc, at, row);
                    break;
                case Layout.SPLIT:
                    int flags = code[pc + Layout.SPLIT_FLAGS];
                    if ((flags & Layout.SHORTCUT) != 0
                            && trail.memo == null
                            && at < trail.end
                            && program.contains(code[pc + Layout.SHORTCUT_SET], Utf16.charAt(input.text, at))) {
                        pc += code[pc + Layout.SHORTCUT_NEXT];
                        at++;
                        continue;
                    }
                    row = trail.memo == null || (flags & Layout.JOINS) == 0 ? null : trail.memo.row(pc);
                    if (row == null || !row.tried(at)) {
                        pc = choose(pc, at, row);
                        continue;
                    }
                    next = recall(row, at);
                    break;
                case Layout.SAVE:
                    int slot = code[pc + Layout.ARGUMENT];
                    if (groups[slot] <= trail.lastChoice || trail.barrier > 0) {
                        trail.push(Trail.UNDO, slot, groups[slot]);
                    }
                    groups[slot] = next = at;
                    break;
                case Layout.ASSERT:
                    next = test(pc, at, scope);
                    break;
                case Layout.LOOK:
                    next = look(pc, at);
                    break;
                case Layout.DONE:
                    if (trail.barrier > 0) {
                        next = finishLook(at, null);
                    } else if (!whole || at == trail.end) {
                        groups[1] = at;
                        return Outcome.MATCH;
                    }
                    break;
                default:
            }
            if (next >= 0) {
                pc += code[pc + Layout.NEXT];
                at = next;
                continue;
            }
            next = next == FAIL ? backtrack(at) : next;
            if (next == FAIL) {
                return Outcome.NO_MATCH;
            }
            if (next != JUMPED) {
                this.pc = next == STARVED ? pc : BACKTRACK;
                this.at = next == STARVED ? at : trail.end;
                return Outcome.NEEDS_MORE;
            }
            pc = this.pc;
            at = this.at;
        }
    }

    private int jump(int target, int position) {
        pc = target;
        at = trail.lastChoice = position;
        return JUMPED;
    }

    private int readString(int pc, int at) {
        CharSequence text = input.text;
        int length = code[pc + Layout.ARGUMENT];
        int available = Math.min(length, trail.end - at);
        for (int i = 0; i < available; i++) {
            int letter = code[pc + Layout.STRING_LETTERS + i];
            if ((Utf16.charAt(text, at + i) | (letter >>> Character.SIZE)) != (char) letter) {
                return FAIL;
            }
        }
        return available == length ? at + length : input.open ? STARVED : FAIL;
    }

    private int read(int set, int at) {
        if (at >= trail.end) {
            return input.open ? STARVED : FAIL;
        }
        int c = Utf16.at(input.text, at, trail.end);
        return program.contains(set, c) ? at + Character.charCount(c) : FAIL;
    }

    /** Reads the code point before an index. Between the halves of a pair there is none to read. */
    private int readBehind(int set, int at) {
        int floor = input.floor(true);
        if (at <= floor) {
            return FAIL;
        }
        int c = Utf16.before(input.text, at, floor);
        boolean fits = program.contains(set, c)
                && (c < Character.MIN_SURROGATE || !Utf16.splitsPair(input.text, at, trail.end));
        return fits ? at - Character.charCount(c) : FAIL;
    }

    /** Returns a branch of a split, and keeps the other for later only if the next char leaves both open. */
    private int choose(int pc, int at, Memo.@Nullable Row row) {
        if (row != null) {
            trail.visit(row, pc, at);
        }
        int second = pc + code[pc + Layout.SPLIT_SECOND];
        if (at < trail.end) {
            char c = Utf16.charAt(input.text, at);
            boolean secondFits = program.contains(code[pc + Layout.SPLIT_SECOND_GUARD], c);
            if (!program.contains(code[pc + Layout.SPLIT_FIRST_GUARD], c)) {
                return secondFits ? second : BACKTRACK;
            }
            if (!secondFits) {
                return pc + code[pc + Layout.NEXT];
            }
        }
        trail.push(Trail.CHOICE, second, at);
        trail.lastChoice = at;
        return pc + code[pc + Layout.NEXT];
    }

    /** Does what an earlier path did from here. */
    private int recall(Memo.Row row, int at) {
        return trail.barrier > 0 && row.finished(at) ? finishLook(at, row.groupsFrom(at)) : FAIL;
    }

    /** Goes back to the latest choice. */
    private int backtrack(int failedAt) {
        Trail trail = this.trail;
        int reached = failedAt;
        while (trail.size > 0) {
            int value = trail.pop();
            int kind = trail.popped & Trail.KIND_MASK;
            int subject = trail.popped >>> Trail.KIND_BITS;
            if (kind == Trail.UNDO) {
                groups[subject] = value;
            } else if (kind != Trail.VISIT) {
                trail.spend(1 + Math.abs(reached - value), reached);
                reached = value;
                int next = kind == Trail.CHOICE ? jump(subject, value) : retry(kind, subject, value);
                if (next != FAIL) {
                    return next;
                }
            }
        }
        trail.spend(1 + reached - trail.start, reached);
        return FAIL;
    }

    /** Tries a run's next end or leaves a lookaround whose body failed. */
    private int retry(int kind, int instruction, int position) {
        if (kind == Trail.BARRIER) {
            return leaveLook(instruction, position, false);
        }
        int next = runs.retry(instruction, trail.pop(), trail.popped, position);
        return next >= 0 ? jump(instruction + code[instruction + Layout.NEXT], next) : next;
    }

    /** Tests an anchor or a word boundary. */
    int test(int pc, int at, int scope) {
        int kind = code[pc + Layout.ARGUMENT];
        if (input.open && Anchors.waits(kind, input, at)) {
            return STARVED;
        }
        if (kind < Layout.WORD_BOUNDARY) {
            return Anchors.holds(kind, input, at, scope) ? at : FAIL;
        }
        if (boundaries == null) {
            boundaries = new WordBoundaries(program, input);
        }
        return boundaries.isAt(pc, at) == (kind == Layout.WORD_BOUNDARY) ? at : FAIL;
    }

    private int look(int pc, int at) {
        int flags = code[pc + Layout.LOOK_FLAGS];
        if ((flags & Layout.SIMULATED) != 0) {
            return simulate(pc, at);
        }
        if ((flags & Layout.HAS_DFA) != 0 && lookaheads != null) {
            Outcome outcome = lookaheads.test(code[pc + Layout.LOOK_DFA], at);
            if (outcome != Outcome.UNDECIDED) {
                return afterLook(pc, at, outcome == Outcome.MATCH);
            }
        }
        trail.push(trail.barrier, 0);
        trail.push(Trail.BARRIER, pc, at);
        trail.barrier = trail.size;
        trail.negations ^= flags & Layout.NEGATED;
        enterScope(flags);
        return jump(pc + code[pc + Layout.LOOK_BODY], at);
    }

    private void enterScope(int flags) {
        scope = flags;
        trail.end = input.ceiling((flags & Layout.IN_LOOKAHEAD) != 0);
    }

    /**
     * Ends a lookaround whose body has matched, and drops its choices. The memo learns that the path leads to the end,
     * so that a later one can stop where it meets this one.
     *
     * @param rest the slots that an earlier path set from here on
     */
    private int finishLook(int reached, int @Nullable [] rest) {
        int[] slots = (scope & Layout.CAPTURES) == 0 ? null : rest == null ? program.unsetSlots() : rest.clone();
        for (int remembered = reached; trail.size > trail.barrier; ) {
            int value = trail.pop();
            int kind = trail.popped & Trail.KIND_MASK;
            int subject = trail.popped >>> Trail.KIND_BITS;
            if (kind == Trail.UNDO) {
                if (slots != null && slots[subject] < 0) {
                    slots[subject] = groups[subject];
                }
                groups[subject] = value;
            } else if (kind == Trail.RANGE) {
                runs.keepFailures(subject, trail.pop(), trail.popped, value);
            } else if (kind == Trail.VISIT && trail.memo != null) {
                if (slots == null || remembered - value >= SPACING) {
                    trail.memo.row(subject).markFinished(value, slots == null ? null : slots.clone());
                    remembered = value;
                } else {
                    trail.memo.row(subject).unmark(value);
                }
            }
        }
        int position = trail.pop();
        trail.spend(1 + Math.abs(reached - position), reached);
        int outcome = leaveLook(trail.popped >>> Trail.KIND_BITS, position, true);
        saveAll(slots);
        return outcome == FAIL ? jump(BACKTRACK, position) : outcome;
    }

    private void saveAll(int @Nullable [] slots) {
        for (int slot = 2; slots != null && slot < slots.length; slot++) {
            if (slots[slot] >= 0) {
                trail.push(Trail.UNDO, slot, groups[slot]);
                groups[slot] = slots[slot];
            }
        }
    }

    /** Takes the rest of a lookaround's frame off the stack, and goes on after it. */
    private int leaveLook(int look, int position, boolean matched) {
        trail.barrier = trail.pop();
        trail.negations ^= code[look + Layout.LOOK_FLAGS] & Layout.NEGATED;
        enterScope(trail.barrier == 0 ? 0 : code[trail.innermostLook() + Layout.LOOK_FLAGS]);
        return afterLook(look, position, matched);
    }

    private int afterLook(int look, int position, boolean matched) {
        if (matched == ((code[look + Layout.LOOK_FLAGS] & Layout.NEGATED) != 0)) {
            return FAIL;
        }
        return jump(
                assists && trail.barrier == 0 ? code[Layout.PROGRAM_FINAL] : look + code[look + Layout.NEXT], position);
    }

    private int simulate(int pc, int at) {
        if (input.open && input.end < resumesAt) {
            return STARVED;
        }
        if (lookbehinds == null) {
            lookbehinds = new HashMap<>();
        }
        int body = pc + code[pc + Layout.LOOK_BODY];
        Lookbehind lookbehind = lookbehinds.computeIfAbsent(body, unknown -> new Lookbehind(program, input, pc, false));
        int[] slots = lookbehind.endingAt(at);
        if (lookbehind.starved) {
            lookbehinds.remove(body);
            int read = input.end - lookbehind.origin;
            resumesAt = read > CHEAP_TO_REPEAT ? (long) input.end + read / 8 : 0;
            return STARVED;
        }
        saveAll(slots);
        return afterLook(pc, at, slots != null);
    }

    /** Tests one lookaround. If it holds, the groups are those that it set. */
    Outcome testLook(int look, int position) {
        trail.beginAttempt(position);
        enterScope(0);
        Arrays.fill(groups, -1);
        return run(look, position);
    }
}
