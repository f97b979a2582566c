package dev.regexc.internal.nfa;

import dev.regexc.internal.Nullable;
import dev.regexc.internal.table.ClassMap;
import dev.regexc.internal.table.Codes;
import dev.regexc.internal.table.Parts;
import dev.regexc.internal.text.Input;
import dev.regexc.internal.text.Utf16;

/**
 * A pattern's NFA as instructions, in which every cycle reads a character. One array holds the header, the sets and the
 * instructions, so a pattern is ready once that is unpacked. It is safe to share between threads.
 */
public class Program {
    /** The offsets of an instruction's fields. {@link Codes} says which instruction has which. */
    static final int NEXT = 1;

    static final int ARGUMENT = 2;

    private static final int BITMAP_WORDS = Codes.BITMAP_CHARS / Integer.SIZE;

    /** The chars that anchors and word boundaries may read before the index that they test. */
    public static final int ANCHOR_CONTEXT = 4;

    protected final int[] code;
    protected final Parts parts;
    private final int traits;

    /** The ASCII chars that a match may start with. A pattern that runs on its tables need not touch the array. */
    private final long lowFirsts;

    private final long highFirsts;

    /** If every match starts with a string, the offset of its last letter, and that letter. */
    private final int literalEnd;

    private final int lastLetter;

    /** Whether some text has made a backtracker retrace many of its steps. */
    protected boolean neededMemo;

    /** Made on first use. Threads may race to set them, since any copy will do. */
    @Nullable
    private ClassMap[] largeSets;

    protected Program(int[] code, Parts parts) {
        this.code = code;
        this.parts = parts;
        this.traits = code[Codes.TRAITS];
        this.lowFirsts = bits(code, code[Codes.FIRST_SET]);
        this.highFirsts = bits(code, code[Codes.FIRST_SET] + 2);
        int length = 0;
        int letter = 0;
        for (int pc = code[Codes.START]; isStraight(code[pc]); pc += code[pc + NEXT]) {
            if (code[pc] == Codes.STRING) {
                length += code[pc + ARGUMENT];
                letter = code[pc + ARGUMENT + code[pc + ARGUMENT]];
            }
        }
        this.literalEnd = length > 0 ? length - 1 : Codes.UNBOUNDED;
        this.lastLetter = letter;
    }

    private static boolean isStraight(int instruction) {
        return instruction == Codes.STRING || instruction == Codes.ASSERT || instruction == Codes.MARK;
    }

    private static long bits(int[] code, int at) {
        return (code[at] & 0xFFFF_FFFFL) | ((long) code[at + 1] << Integer.SIZE);
    }

    public final int header(int field) {
        return code[field];
    }

    public final boolean has(int trait) {
        return (traits & trait) != 0;
    }

    /** Whether the set at an offset has a code point. */
    final boolean contains(int set, int c) {
        return c < Codes.BITMAP_CHARS ? ((code[set + (c >>> 5)] >>> c) & 1) != 0 : containsLarge(set + BITMAP_WORDS, c);
    }

    /** Passes the members of a set that its bitmap has, up to a limit. */
    final int skipSmall(int set, CharSequence text, int from, int limit) {
        int[] code = this.code;
        int at = from;
        // A set like that of the dot has all the printable chars of ASCII, and a comparison is quicker than a load.
        boolean broad = (code[set + 1] & code[set + 2] & code[set + 3]) == -1;
        for (; at < limit; at++) {
            char c = Utf16.charAt(text, at);
            if (!(broad && (char) (c - ' ') < 3 * Integer.SIZE)
                    && (c >= Codes.BITMAP_CHARS || ((code[set + (c >>> 5)] >>> c) & 1) == 0)) {
                break;
            }
        }
        return at;
    }

    /** After the bitmap comes twice a count of bounds, and the bounds; or twice an index plus one, and a table. */
    private boolean containsLarge(int at, int c) {
        int count = code[at] >> 1;
        if ((code[at] & 1) != 0) {
            return largeSet(count, code[at + 1]).of(c) != 0;
        }
        int passed = 0;
        while (passed < count && code[at + 1 + passed] <= c) {
            passed++;
        }
        return (passed & 1) != 0;
    }

    private ClassMap largeSet(int index, int table) {
        ClassMap[] known = largeSets;
        if (known == null) {
            known = new ClassMap[code[Codes.LARGE_SETS]];
            largeSets = known;
        }
        ClassMap set = known[index];
        if (set == null) {
            set = new ClassMap(parts.table(table), 0);
            known[index] = set;
        }
        return set;
    }

    /** False if a glance at the text shows that no match starts at an index. Most attempts that fail end here. */
    public final boolean mayStartAt(CharSequence text, int index, int end) {
        char c = index < end ? Utf16.charAt(text, index) : Character.MAX_VALUE;
        if (c < 2 * Long.SIZE && (((c < Long.SIZE ? lowFirsts : highFirsts) >>> c) & 1) == 0) {
            return false;
        }
        return literalEnd >= end - index || isLetter(lastLetter, Utf16.charAt(text, index + literalEnd));
    }

    /** Whether a char is what a string instruction has at some place. */
    static boolean isLetter(int letter, char c) {
        return (c | (letter >>> Character.SIZE)) == (char) letter;
    }

    /** The first index from one to another at which a match is worth trying, or an index past the other. */
    public final int nextStart(Input input, int from, int last) {
        CharSequence text = input.text;
        int end = input.end;
        int latest = Math.min(last, input.open ? end : end - code[Codes.MIN_LENGTH]);
        int set = code[Codes.FIRST_SET];
        int at = from;
        for (int limit = Math.min(latest + 1, end); at < limit; at++) {
            char c = Utf16.charAt(text, at);
            if (contains(set, c) && (!Utf16.splitsPair(text, at, c) || has(Codes.INSIDE_PAIRS))) {
                return at;
            }
        }
        return at <= latest ? at : Math.max(at, last + 1);
    }

    /** The first index that the pattern may look at, for a match that starts at or after another. */
    public final int contextStart(CharSequence text, int start) {
        return contextStart(text, 0, start);
    }

    final int contextStart(CharSequence text, int floor, int start) {
        int at = start;
        for (long left = (long) code[Codes.CONTEXT] + ANCHOR_CONTEXT; left > 0 && at > floor; ) {
            int c = Utf16.before(text, at, floor);
            at -= Character.charCount(c);
            left -= contains(code[Codes.CONTEXT_SET], c) ? 0 : 1;
        }
        return at;
    }
}
