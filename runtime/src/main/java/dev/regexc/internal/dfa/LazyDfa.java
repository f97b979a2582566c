package dev.regexc.internal.dfa;

import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A DFA for a pattern whose table is too large to ship. It builds each state when a text first reaches it, and keeps
 * the states in a bounded cache. It finds no matches, but rules out starts: it reads until a match may end, and that
 * match starts after the last char at which no thread was alive. It is for one thread at a time.
 */
public final class LazyDfa {
    /** A row has a column for each class of chars. Column 0 is for the chars that have no class yet. */
    private static final int COLUMN_BITS = 6;

    /** The first two of these are no states: a step that is not built yet, and one after which a match may end. */
    private static final int UNKNOWN = 0;

    private static final int MAYBE = 1;
    private static final int IDLE = 2;

    /** The cache is emptied at so many states, or so many threads in them. Each bound is half a megabyte. */
    private static final int MAX_STATES = 4096;

    private static final int MAX_THREADS = 1 << 16;

    /**
     * Its credit counts the chars that it has ruled out and a share of what the backtracker has wasted, less the cost of
     * its stops and of the steps that it has built. Without credit it rules nothing out.
     */
    private static final int MAX_CREDIT = 1 << 20;

    private static final int WASTE_SHARE = 4;
    private static final int STOP_COST = 32;

    private final Subsets construction;
    private final Map<BitSet, Integer> columnsBySignature = new HashMap<>();
    private final Map<LongBuffer, Integer> statesBySubset = new HashMap<>();
    private final List<long[]> subsets = new ArrayList<>();
    private byte[] columns = new byte[Layout.LATIN_1];
    private char[] table = {};
    private int threads;
    private long credit;

    /** The state and the index at which the last scan stopped, and the last index before that at which it was idle. */
    private int state;

    private int at;
    private int idleAt;

    public LazyDfa(Program program) {
        construction = new Subsets(program);
        clear();
    }

    /** The first index at which its last search has not ruled out a match. */
    public int nextStart() {
        return idleAt;
    }

    /** Notes some steps that the backtracker has wasted. */
    public void earn(long waste) {
        credit += waste / WASTE_SHARE;
    }

    public boolean pays() {
        return credit > 0 && !construction.acceptsEmpty;
    }

    /** Searches from one index at least to another. Returns the last start that another engine should try now. */
    public int lastPossibleStart(Input input, int from, int last) {
        state = IDLE;
        at = idleAt = from;
        while (true) {
            scan(input.text, input.end, last);
            if (state == IDLE && at > last) {
                return settle(from, at - 1);
            }
            if (at == input.end) {
                idleAt = input.open ? idleAt : at + 1;
                return settle(from, at);
            }
            state = credit < 0 ? MAYBE : next(Utf16.charAt(input.text, at));
            if (state == MAYBE) {
                return settle(from, at);
            }
            at++;
            idleAt = state == IDLE ? at : idleAt;
        }
    }

    private int settle(int from, int lastStart) {
        credit = Math.min(
                MAX_CREDIT, credit + (idleAt - from) - (lastStart < idleAt ? 0 : STOP_COST + lastStart - idleAt));
        return lastStart;
    }

    /** Takes the steps that are built already, until it is idle past an index. */
    private void scan(CharSequence text, int end, int last) {
        byte[] columns = this.columns;
        char[] table = this.table;
        int state = this.state;
        int idleAt = this.idleAt;
        int i = at;
        for (char c; i < end && idleAt <= last && (c = Utf16.charAt(text, i)) < columns.length; ) {
            int next = table[(state << COLUMN_BITS) | columns[c]];
            if (next < IDLE) {
                break;
            }
            state = next;
            i++;
            // This takes i if the state is idle, without a branch to mispredict.
            idleAt += (i - idleAt) & ((next - IDLE - 1) >> 31);
        }
        this.state = state;
        this.idleAt = idleAt;
        at = i;
    }

    /** Builds the step for a char. It gives up at half a surrogate pair, and at a class for which it has no column. */
    private int next(char c) {
        columns = c < columns.length ? columns : Arrays.copyOf(columns, 2 * Integer.highestOneBit(c));
        if (columns[c] == 0 && !Character.isSurrogate(c) && columnsBySignature.size() < (1 << COLUMN_BITS) - 1) {
            BitSet signature = construction.signature(c);
            columnsBySignature.putIfAbsent(signature, columnsBySignature.size() + 1);
            columns[c] = columnsBySignature.getOrDefault(signature, 0).byteValue();
        }
        int step = (state << COLUMN_BITS) | columns[c];
        if (columns[c] == 0 || table[step] != UNKNOWN) {
            return Math.max(MAYBE, table[step]);
        }
        long[] subset = construction.step(subsets.get(state), c);
        credit -= STOP_COST + construction.work();
        if (subset != null && (subsets.size() == MAX_STATES || threads > MAX_THREADS)) {
            clear();
            return stateOf(subset);
        }
        int target = subset == null ? MAYBE : stateOf(subset);
        table[step] = (char) target;
        return target;
    }

    private int stateOf(long[] subset) {
        Integer known = statesBySubset.putIfAbsent(LongBuffer.wrap(subset), subsets.size());
        if (known != null) {
            return known;
        }
        subsets.add(subset);
        threads += subset.length;
        if (table.length < subsets.size() << COLUMN_BITS) {
            table = Arrays.copyOf(table, 2 * table.length);
        }
        return subsets.size() - 1;
    }

    private void clear() {
        statesBySubset.clear();
        subsets.clear();
        subsets.addAll(Collections.nCopies(IDLE, new long[0]));
        table = new char[16 << COLUMN_BITS];
        threads = 0;
        stateOf(new long[0]);
    }
}
