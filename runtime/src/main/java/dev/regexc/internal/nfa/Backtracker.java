package dev.regexc.internal.nfa;

import static dev.regexc.internal.nfa.Program.ARGUMENT;
import static dev.regexc.internal.nfa.Program.NEXT;
import static dev.regexc.internal.text.Input.MATCH;
import static dev.regexc.internal.text.Input.MORE;
import static dev.regexc.internal.text.Input.NONE;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Matches any pattern on one input, by a depth-first search for the first path through its program. What it learns
 * about the text it keeps from one call to the next, so a whole series of searches takes linear time. At the end of an
 * open input it stops, and goes on from there when it has more. It is for one thread.
 */
public final class Backtracker extends Runs {
    /** The offsets of the fields of a split, and of a lookaround. */
    private static final int FIRST_GUARD = 3;

    private static final int SECOND_GUARD = 4;
    private static final int SPLIT_FLAGS = 5;
    private static final int SHORTCUT_SET = 6;
    private static final int SHORTCUT_NEXT = 7;
    static final int LOOK_FLAGS = 3;
    private static final int LOOK_GUARD = 4;
    static final int LOOK_LENGTH = 5;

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

    private int pc;
    private int at;
    private boolean whole;

    /** Whether it tests single lookarounds for a {@link Lookbehind}, in place of matching the pattern. */
    private boolean assists;

    /** What it has learned holds for searches from this index on. */
    private int validFrom = Integer.MAX_VALUE;

    /** The end that an open input has to reach before a lookbehind is simulated again. */
    private long resumesAt;

    @Nullable
    private WordBoundaries boundaries;

    @Nullable
    private Map<Integer, Lookbehind> lookbehinds;

    @Nullable
    private int[] captured;

    /** @param groups gets the groups of each match */
    public Backtracker(Program program, Input input, int[] groups) {
        super(program, input, groups);
    }

    /** Must be called when the text or its bounds change, unless it only grows. */
    public void forget() {
        validFrom = Integer.MAX_VALUE;
    }

    /** After {@link Input#MORE}, where the attempt that waits began; after {@link Input#NONE}, where to try next. */
    public int position() {
        return start;
    }

    /** Looks for a match that starts at an index, and if asked also ends at the input's end. */
    public int match(int from, boolean toEnd) {
        prepare(from, toEnd);
        return attempt(from);
    }

    /** Looks for the first match that starts from one index to another. */
    public int search(int from, int last) {
        prepare(from, false);
        for (start = from; (start = program.nextStart(input, start, last)) <= last; ) {
            int outcome = attempt(start);
            if (outcome != NONE) {
                return outcome;
            }
        }
        return NONE;
    }

    /** Goes on with the attempt that needed more text. */
    public int resume() {
        enterScope(scope);
        return conclude(run(pc, at));
    }

    private void prepare(int from, boolean toEnd) {
        if (from < validFrom || input.previousEnd > from || toEnd || whole) {
            switchMemoOff(from);
            lookbehinds = null;
            resumesAt = 0;
            if (boundaries != null) {
                boundaries.clear();
            }
        } else if (program.has(Codes.PREVIOUS_END)) {
            forgetAroundPreviousEnd();
        }
        validFrom = Math.max(from, input.previousEnd);
        whole = toEnd;
        for (int slot = code[Codes.SLOTS] - 1; slot > 1; slot--) {
            groups[slot] = -1;
        }
    }

    private void forgetAroundPreviousEnd() {
        int reach = code[Codes.CONTEXT];
        if (memo != null) {
            memo.forget(input.previousEnd - reach, (int) Math.min((long) input.previousEnd + reach, input.end));
        }
        if (lookbehinds != null) {
            lookbehinds.values().removeIf(Lookbehind::isBounded);
        }
    }

    private int attempt(int from) {
        if (memo != null && from - origin - STALE > memo.furthest - from && !program.has(Codes.LOOKS_FAR_BACK)) {
            switchMemoOff(from);
        }
        begin(from);
        return conclude(run(code[Codes.START], from));
    }

    private void begin(int from) {
        start = nextStart = lastChoice = from;
        size = barrier = 0;
        enterScope(0);
    }

    private int conclude(int outcome) {
        if (outcome == MATCH) {
            groups[0] = start;
            validFrom = Math.max(validFrom, groups[1]);
            if (memo != null) {
                // The next search may start where this match ends, and what its path passed did not fail.
                memo.forget(groups[1], groups[1]);
            }
        } else if (outcome == NONE) {
            validFrom = Math.max(validFrom, start);
            start = Math.max(start + 1, nextStart);
        } else if (whole) {
            forget();
        }
        return outcome;
    }

    private int run(int firstPc, int from) {
        int[] code = this.code;
        int pc = firstPc;
        int at = from;
        while (true) {
            int next = FAIL;
            switch (pc == BACKTRACK ? -1 : code[pc]) {
                case Codes.STRING -> next = readString(pc, at);
                case Codes.SET -> next = read(code[pc + ARGUMENT], at);
                case Codes.SET_BEHIND -> next = readBehind(code[pc + ARGUMENT], at);
                case Codes.RUN -> {
                    Memo.Row row = memo == null ? null : memo.row(pc);
                    next = row != null && row.tried(at) ? recall(row, at) : enter(pc, at, row);
                }
                case Codes.SPLIT -> {
                    int flags = code[pc + SPLIT_FLAGS];
                    if ((flags & Codes.SHORTCUT) != 0
                            && memo == null
                            && at < end
                            && program.contains(code[pc + SHORTCUT_SET], Utf16.charAt(input.text, at))) {
                        pc += code[pc + SHORTCUT_NEXT];
                        at++;
                        continue;
                    }
                    Memo.Row row = memo == null || (flags & Codes.JOINS) == 0 ? null : memo.row(pc);
                    if (row != null && row.tried(at)) {
                        next = recall(row, at);
                    } else {
                        pc = choose(pc, at, row);
                        continue;
                    }
                }
                case Codes.SAVE -> {
                    int slot = code[pc + ARGUMENT];
                    if (groups[slot] <= lastChoice || barrier > 0) {
                        push(UNDO, slot, groups[slot]);
                    }
                    groups[slot] = next = at;
                }
                case Codes.MARK -> groups[code[pc + ARGUMENT]] = next = at;
                case Codes.ASSERT -> next = test(pc, at, scope);
                case Codes.LOOK -> next = look(pc, at);
                case Codes.DONE -> {
                    if (barrier > 0) {
                        next = finishLook(at, null);
                    } else if (!whole || at == end) {
                        groups[1] = at;
                        return MATCH;
                    }
                }
                default -> {}
            }
            if (next >= 0) {
                pc += code[pc + NEXT];
                at = next;
                continue;
            }
            next = next == FAIL ? backtrack(at) : next;
            if (next == FAIL) {
                return NONE;
            }
            if (next != JUMPED) {
                this.pc = next == STARVED ? pc : BACKTRACK;
                this.at = next == STARVED ? at : end;
                return MORE;
            }
            pc = this.pc;
            at = this.at;
        }
    }

    private int jump(int target, int position) {
        pc = target;
        at = lastChoice = position;
        return JUMPED;
    }

    private int readString(int pc, int at) {
        CharSequence text = input.text;
        int length = code[pc + ARGUMENT];
        int available = Math.min(length, end - at);
        for (int i = 0; i < available; i++) {
            if (!Program.isLetter(code[pc + ARGUMENT + 1 + i], Utf16.charAt(text, at + i))) {
                return FAIL;
            }
        }
        return available == length ? at + length : input.open ? STARVED : FAIL;
    }

    private int read(int set, int at) {
        if (at >= end) {
            return input.open ? STARVED : FAIL;
        }
        int c = Utf16.at(input.text, at, end);
        return program.contains(set, c) ? at + Character.charCount(c) : FAIL;
    }

    /** Only the empty text ends inside a pair. */
    private int readBehind(int set, int at) {
        int floor = input.floor(true);
        if (at <= floor) {
            return FAIL;
        }
        int c = Utf16.before(input.text, at, floor);
        boolean fits =
                program.contains(set, c) && (c < Character.MIN_SURROGATE || !Utf16.splitsPair(input.text, at, end));
        return fits ? at - Character.charCount(c) : FAIL;
    }

    /** Returns a branch of a split, and keeps the other for later only if the next char leaves both open. */
    private int choose(int pc, int at, @Nullable Memo.Row row) {
        if (row != null) {
            visit(row, pc, at);
        }
        int second = pc + code[pc + ARGUMENT];
        if (at < end) {
            char c = Utf16.charAt(input.text, at);
            boolean secondFits = program.contains(code[pc + SECOND_GUARD], c);
            if (!program.contains(code[pc + FIRST_GUARD], c)) {
                return secondFits ? second : BACKTRACK;
            }
            if (!secondFits) {
                return pc + code[pc + NEXT];
            }
        }
        push(CHOICE, second, at);
        lastChoice = at;
        return pc + code[pc + NEXT];
    }

    /** Does what an earlier path did from here. */
    private int recall(Memo.Row row, int at) {
        return barrier > 0 && row.finished(at) ? finishLook(at, row.groupsFrom(at)) : FAIL;
    }

    /** Goes back to the latest choice. Like {@link #enter}, it is too long for the JIT compiler to inline, and should be. */
    private int backtrack(int failedAt) {
        int reached = failedAt;
        while (size > 0) {
            size -= 2;
            int value = stack[size];
            int subject = stack[size + 1] >>> KIND_BITS;
            switch (stack[size + 1] & KIND_MASK) {
                case UNDO -> groups[subject] = value;
                case CHOICE -> {
                    spend(1 + Math.abs(reached - value), reached);
                    pc = subject;
                    at = lastChoice = value;
                    return JUMPED;
                }
                case RANGE -> {
                    spend(1 + Math.abs(reached - value), reached);
                    reached = value;
                    size -= 2;
                    int shortest = stack[size];
                    int longest = stack[size + 1];
                    int next = isLazy(subject)
                            ? takeMore(subject, shortest, longest, value, true)
                            : giveBack(subject, shortest, longest, value - 1);
                    if (next >= 0) {
                        pc = subject + code[subject + NEXT];
                        at = lastChoice = next;
                        return JUMPED;
                    }
                    if (next == FRAME_STARVED) {
                        return next;
                    }
                }
                case BARRIER -> {
                    spend(1 + Math.abs(reached - value), reached);
                    reached = value;
                    size -= 2;
                    if (leaveLook(subject, value, false) == JUMPED) {
                        return JUMPED;
                    }
                }
                default -> {}
            }
        }
        spend(1 + reached - start, reached);
        return FAIL;
    }

    /** Tests an anchor or a word boundary. */
    int test(int pc, int at, int scope) {
        int kind = code[pc + ARGUMENT];
        if (input.open && Anchors.waits(kind, input, at)) {
            return STARVED;
        }
        if (kind < Codes.WORD_BOUNDARY) {
            return Anchors.holds(kind, input, at, scope) ? at : FAIL;
        }
        if (boundaries == null) {
            boundaries = new WordBoundaries(program, input);
        }
        return boundaries.isAt(pc, at) == (kind == Codes.WORD_BOUNDARY) ? at : FAIL;
    }

    private int look(int pc, int at) {
        int flags = code[pc + LOOK_FLAGS];
        if ((flags & Codes.SIMULATED) != 0) {
            return simulate(pc, at);
        }
        int first = (flags & Codes.BEHIND) != 0 ? at - 1 : at;
        if (first >= 0 && first < end && !program.contains(code[pc + LOOK_GUARD], Utf16.charAt(input.text, first))) {
            return (flags & Codes.NEGATED) != 0 && !assists ? at : afterLook(pc, at, false);
        }
        push(barrier, 0);
        push(BARRIER, pc, at);
        barrier = size;
        enterScope(flags);
        return jump(pc + code[pc + ARGUMENT], at);
    }

    private void enterScope(int flags) {
        scope = flags;
        end = input.ceiling((flags & Codes.IN_LOOKAHEAD) != 0);
    }

    /**
     * Ends a lookaround whose body has matched, and drops its choices. The memo learns that the path leads to the end,
     * so that a later one can stop where it meets this one.
     *
     * @param rest the slots that an earlier path set from here on
     */
    private int finishLook(int reached, @Nullable int[] rest) {
        int[] slots = (scope & Codes.CAPTURES) != 0 ? startCapturing(rest) : null;
        for (int remembered = reached; size > barrier; ) {
            size -= 2;
            int value = stack[size];
            int kind = stack[size + 1] & KIND_MASK;
            int subject = stack[size + 1] >>> KIND_BITS;
            if (kind == UNDO) {
                if (slots != null && slots[subject] < 0) {
                    slots[subject] = groups[subject];
                }
                groups[subject] = value;
            } else if (kind == RANGE) {
                size -= 2;
                if (memo != null) {
                    keepFailures(memo.row(subject), subject, stack[size], stack[size + 1], value);
                }
            } else if (kind == VISIT && memo != null) {
                if (slots == null || remembered - value >= SPACING) {
                    memo.row(subject).markFinished(value, slots == null ? null : slots.clone());
                    remembered = value;
                } else {
                    memo.row(subject).unmark(value);
                }
            }
        }
        size -= 4;
        int position = stack[size + 2];
        spend(1 + Math.abs(reached - position), reached);
        int outcome = leaveLook(stack[size + 3] >>> KIND_BITS, position, true);
        saveAll(slots);
        return outcome == FAIL ? jump(BACKTRACK, position) : outcome;
    }

    private int[] startCapturing(@Nullable int[] rest) {
        int[] slots = captured == null ? new int[code[Codes.SLOTS]] : captured;
        captured = slots;
        if (rest == null) {
            Arrays.fill(slots, -1);
        } else {
            System.arraycopy(rest, 0, slots, 0, slots.length);
        }
        return slots;
    }

    private void saveAll(@Nullable int[] slots) {
        for (int slot = 2; slots != null && slot < slots.length; slot++) {
            if (slots[slot] >= 0) {
                save(slot, slots[slot]);
            }
        }
    }

    /** Its frame has just been taken off the stack. */
    private int leaveLook(int look, int position, boolean matched) {
        barrier = stack[size];
        enterScope(barrier == 0 ? 0 : code[(stack[barrier - 1] >>> KIND_BITS) + LOOK_FLAGS]);
        return afterLook(look, position, matched);
    }

    private int afterLook(int look, int position, boolean matched) {
        if (matched == ((code[look + LOOK_FLAGS] & Codes.NEGATED) != 0)) {
            return FAIL;
        }
        return jump(assists && barrier == 0 ? code[Codes.FINAL] : look + code[look + NEXT], position);
    }

    private int simulate(int pc, int at) {
        if (input.open && input.end < resumesAt) {
            return STARVED;
        }
        if (lookbehinds == null) {
            lookbehinds = new HashMap<>();
        }
        int body = pc + code[pc + ARGUMENT];
        Lookbehind lookbehind = lookbehinds.get(body);
        if (lookbehind == null) {
            Backtracker assistant = new Backtracker(program, input, new int[code[Codes.SLOTS]]);
            assistant.assists = true;
            lookbehind = new Lookbehind(assistant, pc);
            lookbehinds.put(body, lookbehind);
        }
        int[] slots = lookbehind.endingAt(at);
        if (lookbehind.isStarved()) {
            lookbehinds.remove(body);
            int read = input.end - lookbehind.origin();
            resumesAt = read > CHEAP_TO_REPEAT ? (long) input.end + read / 8 : 0;
            return STARVED;
        }
        saveAll(slots);
        return afterLook(pc, at, slots != null);
    }

    /** Tests one lookaround. If it holds, the groups are those that it set. */
    int testLook(int look, int position) {
        begin(position);
        Arrays.fill(groups, -1);
        return run(look, position);
    }
}
