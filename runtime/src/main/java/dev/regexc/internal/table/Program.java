package dev.regexc.internal.table;

import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;
import dev.regexc.internal.text.Window;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A pattern's NFA as instructions, in which every cycle reads a character. One array holds the header, the sets and the
 * instructions. It is safe to share between threads.
 */
public final class Program {
    public final int[] code;
    public final int slots;

    private final int traits;
    private final int minLength;
    private final IntFunction<char[]> parts;

    /** Each is unpacked on first use. Threads may race to set them, since any copy will do. */
    private final ClassMap[] largeSets;

    /**
     * @param header the pattern's header
     * @param parts unpacks the part that has a number
     */
    public Program(int[] header, IntFunction<char[]> parts) {
        this.parts = parts;
        code = Packed.ints(parts.apply(header[Layout.PROGRAM]));
        slots = header[Layout.SLOTS];
        traits = header[Layout.TRAITS];
        minLength = header[Layout.MIN_LENGTH];
        largeSets = new ClassMap[code[Layout.PROGRAM_LARGE_SETS]];
    }

    public boolean has(int trait) {
        return (traits & trait) != 0;
    }

    public int[] unsetSlots() {
        int[] unset = new int[slots];
        Arrays.fill(unset, -1);
        return unset;
    }

    /** Whether the set at an offset has a code point. */
    public boolean contains(int set, int c) {
        return c < Layout.LATIN_1 ? ((code[set + (c >>> 5)] >>> c) & 1) != 0 : containsLarge(set + Layout.SET_REST, c);
    }

    /** Passes the Latin-1 members of a set, up to a limit. */
    public int skipSmall(int set, CharSequence text, int from, int limit) {
        int[] code = this.code;
        int at = from;
        // A set like that of the dot has all the printable chars of ASCII, and a comparison is quicker than a load.
        boolean broad = (code[set + 1] & code[set + 2] & code[set + 3]) == -1;
        for (; at < limit; at++) {
            char c = Utf16.charAt(text, at);
            if (!(broad && (char) (c - ' ') < 3 * Integer.SIZE)
                    && (c >= Layout.LATIN_1 || ((code[set + (c >>> 5)] >>> c) & 1) == 0)) {
                break;
            }
        }
        return at;
    }

    private boolean containsLarge(int rest, int c) {
        int number = code[rest] >> 1;
        if ((code[rest] & 1) != 0) {
            return largeSet(number, code[rest + 1]).of(c) != 0;
        }
        int passed = 0;
        while (passed < number && code[rest + 1 + passed] <= c) {
            passed++;
        }
        return (passed & 1) != 0;
    }

    private ClassMap largeSet(int index, int part) {
        ClassMap set = largeSets[index];
        if (set == null) {
            set = new ClassMap(Packed.ints(parts.apply(part)));
            largeSets[index] = set;
        }
        return set;
    }

    /** The first index from one to another at which a match is worth trying, or an index past the other. */
    public int nextStart(Input input, int from, int last) {
        CharSequence text = input.text;
        int end = input.end;
        int latest = Math.min(last, input.open ? end : end - minLength);
        int set = code[Layout.PROGRAM_FIRST_SET];
        int at = from;
        for (int limit = Math.min(latest + 1, end); at < limit; at++) {
            char c = Utf16.charAt(text, at);
            if (contains(set, c) && (!Utf16.splitsPair(text, at, c) || has(Layout.INSIDE_PAIRS))) {
                return at;
            }
        }
        return at <= latest ? at : Math.max(at, last + 1);
    }

    /** The first index from a floor on that the pattern may look at, for a match that starts at or after another. */
    public int contextStart(CharSequence text, int floor, int start) {
        int at = start;
        for (long left = (long) code[Layout.PROGRAM_CONTEXT] + Window.ANCHOR_CONTEXT; left > 0 && at > floor; ) {
            int c = Utf16.before(text, at, floor);
            at -= Character.charCount(c);
            left -= contains(code[Layout.PROGRAM_CONTEXT_SET], c) ? 0 : 1;
        }
        return at;
    }
}
