package dev.regexc.compiler.syntax;

import dev.regexc.internal.Nullable;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** An immutable set of code points, as sorted ranges. A surrogate is a code point like any other. */
public final class CodePointSet {
    private static final int LIMIT = Character.MAX_CODE_POINT + 1;

    /** The rows of a truth table for membership in two sets. */
    private static final int FIRST_ONLY = 1 << 1;

    private static final int SECOND_ONLY = 1 << 2;
    private static final int BOTH = 1 << 3;

    public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
    public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);
    public static final CodePointSet BMP = range(0, Character.MAX_VALUE);

    /** The code points at which membership changes, ascending: the first starts a range, the second is past its end. */
    private final int[] bounds;

    private final int hash;

    private CodePointSet(int[] bounds) {
        this.bounds = bounds;
        this.hash = Arrays.hashCode(bounds);
    }

    public static CodePointSet range(int first, int last) {
        return new CodePointSet(new int[] {first, last + 1});
    }

    public static CodePointSet of(int... codePoints) {
        Builder builder = new Builder();
        for (int codePoint : codePoints) {
            builder.add(codePoint, codePoint);
        }
        return builder.build();
    }

    /** Asks about every code point, which takes milliseconds: keep the result. */
    public static CodePointSet matching(IntPredicate member) {
        Builder builder = new Builder();
        for (int c = 0; c < LIMIT; c++) {
            int first = c;
            while (c < LIMIT && member.test(c)) {
                c++;
            }
            if (c > first) {
                builder.add(first, c - 1);
            }
        }
        return builder.build();
    }

    public int rangeCount() {
        return bounds.length / 2;
    }

    public int first(int range) {
        return bounds[2 * range];
    }

    public int last(int range) {
        return bounds[2 * range + 1] - 1;
    }

    public boolean isEmpty() {
        return bounds.length == 0;
    }

    public int size() {
        int size = 0;
        for (int i = 0; i < bounds.length; i += 2) {
            size += bounds[i + 1] - bounds[i];
        }
        return size;
    }

    public boolean contains(int codePoint) {
        int index = Arrays.binarySearch(bounds, codePoint);
        int boundsPassed = index >= 0 ? index + 1 : -index - 1;
        return boundsPassed % 2 == 1;
    }

    public boolean intersects(CodePointSet other) {
        for (int i = 0, j = 0; i < bounds.length && j < other.bounds.length; ) {
            if (bounds[i + 1] <= other.bounds[j]) {
                i += 2;
            } else if (other.bounds[j + 1] <= bounds[i]) {
                j += 2;
            } else {
                return true;
            }
        }
        return false;
    }

    public CodePointSet union(CodePointSet other) {
        return isEmpty()
                ? other
                : other.isEmpty() || equals(other) ? this : combine(other, FIRST_ONLY | SECOND_ONLY | BOTH);
    }

    public CodePointSet intersect(CodePointSet other) {
        return combine(other, BOTH);
    }

    public CodePointSet minus(CodePointSet other) {
        return combine(other, FIRST_ONLY);
    }

    public CodePointSet complement() {
        return ALL.minus(this);
    }

    /** A bit for each code point below a limit, which is a multiple of 32. */
    public int[] bitmap(int limit) {
        int[] words = new int[limit / Integer.SIZE];
        for (int i = 0; i < bounds.length && bounds[i] < limit; i++) {
            // Each bound flips all the bits from there on.
            words[bounds[i] / Integer.SIZE] ^= -1 << bounds[i];
            for (int word = bounds[i] / Integer.SIZE + 1; word < words.length; word++) {
                words[word] = ~words[word];
            }
        }
        return words;
    }

    /** @param kept which of {@link #FIRST_ONLY}, {@link #SECOND_ONLY} and {@link #BOTH} are in the result */
    private CodePointSet combine(CodePointSet other, int kept) {
        int[] result = new int[bounds.length + other.bounds.length];
        int size = 0;
        int i = 0;
        int j = 0;
        while (i < bounds.length || j < other.bounds.length) {
            int mine = i < bounds.length ? bounds[i] : Integer.MAX_VALUE;
            int theirs = j < other.bounds.length ? other.bounds[j] : Integer.MAX_VALUE;
            i += mine <= theirs ? 1 : 0;
            j += theirs <= mine ? 1 : 0;
            if (((kept >> ((i & 1) + 2 * (j & 1))) & 1) != (size & 1)) {
                result[size++] = Math.min(mine, theirs);
            }
        }
        return new CodePointSet(Arrays.copyOf(result, size));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CodePointSet set && hash == set.hash && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    /** The set in regex syntax and printable ASCII: {@code a}, {@code [a-z_]}, {@code [^\n]}. */
    @Override
    public String toString() {
        if (size() == 1) {
            return show(first(0), "\\.[]{}()*+?^$|");
        }
        if (isEmpty() || equals(ALL)) {
            return isEmpty() ? "[^\\s\\S]" : "[\\s\\S]";
        }
        boolean negated = contains(Character.MAX_CODE_POINT);
        CodePointSet listed = negated ? complement() : this;
        StringBuilder out = new StringBuilder(negated ? "[^" : "[");
        for (int range = 0; range < listed.rangeCount(); range++) {
            int width = listed.last(range) - listed.first(range);
            out.append(show(listed.first(range), "\\[]^-&"));
            out.append(width > 1 ? "-" : "");
            out.append(width > 0 ? show(listed.last(range), "\\[]^-&") : "");
        }
        return out.append(']').toString();
    }

    private static String show(int codePoint, String special) {
        int control = "\t\n\r\f".indexOf(codePoint);
        if (control >= 0) {
            return "\\" + "tnrf".charAt(control);
        }
        if (codePoint < ' ' || codePoint > '~') {
            return String.format(codePoint <= 0xFF ? "\\x%02X" : "\\x{%X}", codePoint);
        }
        return (special.indexOf(codePoint) >= 0 ? "\\" : "") + (char) codePoint;
    }

    /** Collects ranges in any order. */
    public static final class Builder {
        private long[] ranges = new long[8];
        private int count;

        public Builder add(int first, int last) {
            if (count == ranges.length) {
                ranges = Arrays.copyOf(ranges, 2 * count);
            }
            ranges[count++] = (long) first << 32 | (last + 1);
            return this;
        }

        public Builder add(CodePointSet set) {
            for (int range = 0; range < set.rangeCount(); range++) {
                add(set.first(range), set.last(range));
            }
            return this;
        }

        public CodePointSet build() {
            Arrays.sort(ranges, 0, count);
            int[] bounds = new int[2 * count];
            int size = 0;
            for (int i = 0; i < count; i++) {
                int first = (int) (ranges[i] >>> 32);
                int end = (int) ranges[i];
                if (size > 0 && first <= bounds[size - 1]) {
                    bounds[size - 1] = Math.max(bounds[size - 1], end);
                } else {
                    bounds[size++] = first;
                    bounds[size++] = end;
                }
            }
            return new CodePointSet(Arrays.copyOf(bounds, size));
        }
    }
}
