package dev.regexc.internal;

import java.util.Arrays;

/**
 * A depth-first search for the first path through the NFA. It tries a join only once at each position, which makes it
 * linear, and keeps its stack on the heap.
 */
final class Backtracker {
    /** A frame is its kind and subject, then two numbers. This kind is a split, and a run of positions to resume it at. */
    private static final int CHOICE = 0;

    /** A slot and its old value. */
    private static final int UNDO = 1;

    /** A join, and a run of positions at which the current path passed it. Only lookaheads leave these. */
    private static final int TRAIL = 2;

    private static final int KINDS = 4;
    private static final int FRAME = 3;

    /** Groups are remembered for one in so many of the joins on a lookahead's path. */
    private static final int SPACING = 16;

    private final NfaMatcher matcher;
    private final Nfa nfa;
    private final boolean lookahead;
    private final int[] groups;
    private int[] stack = new int[8 * FRAME];
    private int size;

    Backtracker(NfaMatcher matcher, boolean lookahead) {
        this.matcher = matcher;
        this.nfa = matcher.nfa;
        this.lookahead = lookahead;
        this.groups = new int[nfa.slots];
    }

    /** Returns the groups of the first path from a state to the match, or null if there is none. */
    @Nullable
    int[] run(int start, int from, int scope, boolean whole, boolean captures) {
        CharSequence text = matcher.input.text;
        int end = matcher.input.ceiling(scope);
        if (captures) {
            Arrays.fill(groups, -1);
        }
        size = 0;
        int state = start;
        int at = from;
        int readAt = -1;
        int width = 0;
        int charClass = 0;
        while (true) {
            if (readAt != at) {
                int c = at < end ? Utf16.at(text, at, end) : -1;
                charClass = c < 0 ? nfa.classes.count() : nfa.classes.of(c);
                width = Character.charCount(c);
                readAt = at;
            }
            int kind = nfa.kinds[state];
            if (kind == Nfa.CHARS) {
                if (nfa.reads(state, charClass)) {
                    at += width;
                    state = nfa.next[state];
                    continue;
                }
            } else if (kind == Nfa.SPLIT) {
                int join = nfa.joins[state];
                if (join < 0 || matcher.tried.add(join, at)) {
                    state = choose(state, at, 1L << charClass);
                    continue;
                }
                if (lookahead && matcher.finished.get(join, at)) {
                    return finish(captures ? matcher.finishedGroups.get(key(join, at)) : null);
                }
            } else if (kind == Nfa.MATCH) {
                if (lookahead) {
                    return finish(captures ? NfaMatcher.NO_GROUPS : null);
                }
                if (!whole || at == end) {
                    return groups;
                }
            } else if (pass(state, at, scope)) {
                state = nfa.next[state];
                continue;
            }
            if (!unwind()) {
                return null;
            }
            state = nfa.args[stack[size - FRAME] / KINDS];
            at = stack[size - 1]--;
            if (at == stack[size - 2]) {
                size -= FRAME;
            }
        }
    }

    /** Takes a branch, and keeps the other for later only if the next character leaves both open. */
    private int choose(int split, int at, long classBit) {
        if (lookahead && nfa.joins[split] >= 0) {
            pushPosition(nfa.joins[split] * KINDS + TRAIL, at);
        }
        int first = nfa.next[split];
        int second = nfa.args[split];
        if ((nfa.firsts[first] & classBit) == 0) {
            return second;
        }
        if ((nfa.firsts[second] & classBit) != 0) {
            pushPosition(split * KINDS + CHOICE, at);
        }
        return first;
    }

    private boolean pass(int state, int at, int scope) {
        if (nfa.kinds[state] == Nfa.SAVE) {
            save(nfa.args[state], at);
            return true;
        }
        int[] found = matcher.test(state, at, scope);
        if (found == null) {
            return false;
        }
        for (int slot = 0; slot < found.length; slot++) {
            if (found[slot] >= 0) {
                save(slot, found[slot]);
            }
        }
        return true;
    }

    private void save(int slot, int value) {
        if (size > 0) {
            push(slot * KINDS + UNDO, groups[slot]);
        }
        groups[slot] = value;
    }

    /** Drops frames down to the latest choice, and returns whether there is one. */
    private boolean unwind() {
        for (; size > 0; size -= FRAME) {
            int head = stack[size - FRAME];
            if (head % KINDS == CHOICE) {
                return true;
            }
            if (head % KINDS == UNDO) {
                groups[head / KINDS] = stack[size - 1];
            }
        }
        return false;
    }

    /**
     * Notes that a lookahead can be finished from the joins on the current path, so that a later run can stop where it
     * meets this one.
     *
     * @param rest the groups that the path sets after the current state, or null if it has no groups
     */
    private int[] finish(@Nullable int[] rest) {
        for (int slot = 0; rest != null && slot < rest.length; slot++) {
            groups[slot] = rest[slot] >= 0 ? rest[slot] : groups[slot];
        }
        int[] later = rest;
        int laterFrames = size;
        int passed = 0;
        for (int top = size; top > 0; top -= FRAME) {
            int head = stack[top - FRAME];
            for (int at = stack[top - 1]; head % KINDS == TRAIL && at >= stack[top - 2]; at--) {
                if (later == null) {
                    matcher.finished.add(head / KINDS, at);
                } else if (++passed % SPACING != 0) {
                    matcher.tried.remove(head / KINDS, at);
                } else {
                    later = withSaves(later, top, laterFrames);
                    laterFrames = top;
                    matcher.finished.add(head / KINDS, at);
                    matcher.finishedGroups.put(key(head / KINDS, at), later);
                }
            }
        }
        return rest == null ? NfaMatcher.NO_GROUPS : groups;
    }

    /** Adds to some groups the final values of the slots that a range of frames set. */
    private int[] withSaves(int[] some, int from, int to) {
        int[] more = some;
        for (int frame = from; frame < to; frame += FRAME) {
            int slot = stack[frame] / KINDS;
            if (stack[frame] % KINDS == UNDO && (more.length == 0 || more[slot] < 0)) {
                more = more.length == 0 ? matcher.unsetGroups() : more.clone();
                more[slot] = groups[slot];
            }
        }
        return more;
    }

    private long key(int join, int at) {
        return (long) at * nfa.joinCount + join;
    }

    /** A loop over single chars extends one frame. */
    private void pushPosition(int head, int at) {
        if (size > 0 && stack[size - FRAME] == head && stack[size - 1] == at - 1) {
            stack[size - 1] = at;
        } else {
            push(head, at);
        }
    }

    private void push(int head, int value) {
        if (size == stack.length) {
            stack = Arrays.copyOf(stack, Math.multiplyExact(size, 2));
        }
        stack[size++] = head;
        stack[size++] = value;
        stack[size++] = value;
    }
}
