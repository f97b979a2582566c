package dev.regexc.internal.dfa;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.Layout;
import dev.regexc.internal.table.Program;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;

/**
 * The subset construction on a backtracker's program, one step at a time. A subset is a sorted array of <em>threads</em>:
 * an instruction that reads, in the high half, and how many chars it has read. It takes every assertion and lookaround
 * to hold and ignores priorities, so it finds every match and maybe more.
 */
final class Subsets {
    private final Program program;
    private final int[] code;

    /** The threads of a match that has read nothing yet. They are in no subset, but take part in every step. */
    private final long[] fresh;

    private final BitSet visited = new BitSet();
    private int[] pending = new int[16];
    private long[] threads = new long[16];
    private int size;

    /** Whether a thread has reached the end of the pattern. */
    private boolean accepts;

    /** Whether the pattern may match the empty string, so that no start can be ruled out. */
    final boolean acceptsEmpty;

    /** The offset of each set that the program reads, and the complement of each letter. */
    private final Set<Integer> tests = new HashSet<>();

    Subsets(Program program) {
        this.program = program;
        code = program.code;
        close(code[Layout.PROGRAM_START], false);
        fresh = Arrays.copyOf(threads, size);
        acceptsEmpty = accepts;
        visited.clear();
        close(code[Layout.PROGRAM_START], true);
    }

    /** Which tests a char passes. Chars with the same signature are in the same class. */
    BitSet signature(char c) {
        BitSet passed = new BitSet();
        int index = 0;
        for (int test : tests) {
            passed.set(index++, test < 0 ? isLetter(~test, c) : program.contains(test, c));
        }
        return passed;
    }

    /** The subset after a char, or null if a match may end with that char. */
    long @Nullable [] step(long[] subset, char c) {
        size = 0;
        accepts = false;
        visited.clear();
        for (int i = 0; i < subset.length + fresh.length; i++) {
            long thread = i < subset.length ? subset[i] : fresh[i - subset.length];
            advance((int) (thread >>> Integer.SIZE), (int) thread, c);
        }
        return accepts ? null : withoutWeakerThreads();
    }

    /** About how much work the last step was. */
    int work() {
        return size + fresh.length;
    }

    private void advance(int pc, int count, char c) {
        int argument = code[pc + Layout.ARGUMENT];
        boolean isString = code[pc] == Layout.STRING;
        if (isString ? !isLetter(code[pc + Layout.STRING_LETTERS + count], c) : !program.contains(argument, c)) {
            return;
        }
        boolean isRun = code[pc] == Layout.RUN;
        int least = isString ? argument : isRun ? code[pc + Layout.RUN_LEAST] : 1;
        int extra = isRun ? code[pc + Layout.RUN_EXTRA] : 0;
        if (count + 1 - least < extra) {
            add(pc, extra == Layout.UNBOUNDED ? Math.min(count + 1, least) : count + 1);
        }
        if (count + 1 >= least) {
            close(pc + code[pc + Layout.NEXT], false);
        }
    }

    private static boolean isLetter(int letter, char c) {
        return (c | (letter >>> Character.SIZE)) == (char) letter;
    }

    /** Adds the threads that an instruction leads to without reading. A survey goes on to note the tests of them all. */
    private void close(int first, boolean surveys) {
        pending[0] = first;
        for (int left = 1; left > 0; ) {
            int pc = pending[--left];
            for (; !visited.get(pc); pc += code[pc + Layout.NEXT]) {
                visited.set(pc);
                int kind = code[pc];
                if (kind == Layout.DONE) {
                    accepts = true;
                    break;
                } else if (kind == Layout.SPLIT) {
                    pending = left < pending.length ? pending : Arrays.copyOf(pending, 2 * left);
                    pending[left++] = pc + code[pc + Layout.SPLIT_SECOND];
                } else if (kind == Layout.STRING || kind == Layout.SET || kind == Layout.RUN) {
                    if (surveys) {
                        noteTests(pc);
                        continue;
                    }
                    add(pc, 0);
                    if (kind != Layout.RUN || code[pc + Layout.RUN_LEAST] > 0) {
                        break;
                    }
                }
            }
        }
    }

    private void noteTests(int pc) {
        int argument = code[pc + Layout.ARGUMENT];
        for (int i = 0; i < (code[pc] == Layout.STRING ? argument : 1); i++) {
            tests.add(code[pc] == Layout.STRING ? ~code[pc + Layout.STRING_LETTERS + i] : argument);
        }
    }

    private void add(int pc, int count) {
        threads = size < threads.length ? threads : Arrays.copyOf(threads, 2 * size);
        threads[size++] = ((long) pc << Integer.SIZE) | count;
    }

    /**
     * Of the threads in a run that have read enough, the one with the lowest count can do all that the others can.
     * Keeping only that one gives a gap such as {@code .{0,100}} a hundred states, and not 2 to that power.
     */
    private long[] withoutWeakerThreads() {
        Arrays.sort(threads, 0, size);
        int kept = Math.min(1, size);
        for (int i = 1; i < size; i++) {
            long last = threads[kept - 1];
            int pc = (int) (last >>> Integer.SIZE);
            boolean isWeaker = threads[i] >>> Integer.SIZE == pc
                    && code[pc] == Layout.RUN
                    && (int) last >= code[pc + Layout.RUN_LEAST];
            if (threads[i] != last && !isWeaker) {
                threads[kept++] = threads[i];
            }
        }
        return Arrays.copyOf(threads, kept);
    }
}
