package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The classes of code points that a pattern can tell apart, numbered by their smallest members. A table has a column
 * for each, then one for the second half of a surrogate pair and one for the end of the text. The first half of a pair
 * stands for the whole code point, so a matcher takes one step for each char.
 */
public final class Partition {
    /** The first code point of each interval, ascending from 0, and its class. */
    private final int[] starts;

    private final int[] classes;
    private final int size;

    private Partition(int[] starts, int[] classes, int size) {
        this.starts = starts;
        this.classes = classes;
        this.size = size;
    }

    /** The coarsest alphabet in which each of the sets is a union of classes. */
    public static Partition of(Collection<CodePointSet> sets) {
        // Halving, as in a merge sort, passes over each interval a logarithmic number of times.
        List<CodePointSet> all = List.copyOf(sets);
        int half = all.size() / 2;
        return half == 0
                ? of(all.isEmpty() ? CodePointSet.EMPTY : all.get(0))
                : of(all.subList(0, half)).refine(of(all.subList(half, all.size())));
    }

    private static Partition of(CodePointSet set) {
        int[] starts = new int[2 * set.rangeCount() + 1];
        int count = 1;
        for (int range = 0; range < set.rangeCount(); range++) {
            if (set.first(range) > 0) {
                starts[count++] = set.first(range);
            }
            if (set.last(range) < Character.MAX_CODE_POINT) {
                starts[count++] = set.last(range) + 1;
            }
        }
        int[] classes = new int[count];
        Arrays.setAll(classes, interval -> interval % 2);
        return new Partition(Arrays.copyOf(starts, count), classes, Math.min(count, 2));
    }

    /** The coarsest alphabet that tells apart all that this one or another does. */
    Partition refine(Partition other) {
        int[] newStarts = new int[starts.length + other.starts.length];
        int[] newClasses = new int[newStarts.length];
        PairInterner pairs = new PairInterner((int) Math.min(newStarts.length, (long) size * other.size));
        int count = 0;
        for (int mine = 0, theirs = 0, at = 0; at <= Character.MAX_CODE_POINT; count++) {
            newStarts[count] = at;
            newClasses[count] = pairs.idOf(classes[mine], other.classes[theirs]);
            at = Math.min(end(mine), other.end(theirs));
            mine += at == end(mine) ? 1 : 0;
            theirs += at == other.end(theirs) ? 1 : 0;
        }
        return new Partition(Arrays.copyOf(newStarts, count), Arrays.copyOf(newClasses, count), pairs.size());
    }

    /** The first code point past an interval. */
    private int end(int interval) {
        return interval + 1 < starts.length ? starts[interval + 1] : Character.MAX_CODE_POINT + 1;
    }

    private int intervalOf(int codePoint) {
        int index = Arrays.binarySearch(starts, codePoint);
        return index >= 0 ? index : -index - 2;
    }

    /** The number of classes. */
    public int size() {
        return size;
    }

    public int trailColumn() {
        return size;
    }

    public int endColumn() {
        return size + 1;
    }

    public int columns() {
        return size + 2;
    }

    public int classOf(int codePoint) {
        return classes[intervalOf(codePoint)];
    }

    /** The classes that have a member in a set. */
    public BitSet classesOf(CodePointSet set) {
        BitSet found = new BitSet();
        int interval = 0;
        for (int range = 0; range < set.rangeCount(); range++) {
            // The ranges of a large set are close together, so the next interval is often the right one.
            boolean isNext = interval + 1 < starts.length && starts[interval + 1] == set.first(range);
            interval = isNext ? interval + 1 : intervalOf(set.first(range));
            for (; interval < starts.length && starts[interval] <= set.last(range); interval++) {
                found.set(classes[interval]);
            }
        }
        return found;
    }

    /** The classes that make up one class of a coarser alphabet. */
    BitSet classesWithin(Partition coarser, int theirs) {
        CodePointSet.Builder members = new CodePointSet.Builder();
        for (int i = 0; i < coarser.starts.length; i++) {
            if (coarser.classes[i] == theirs) {
                members.add(coarser.starts[i], coarser.end(i) - 1);
            }
        }
        return classesOf(members.build());
    }

    /** The members of each class. */
    public List<CodePointSet> members() {
        List<CodePointSet.Builder> builders =
                Stream.generate(CodePointSet.Builder::new).limit(size).toList();
        for (int i = 0; i < starts.length; i++) {
            builders.get(classes[i]).add(starts[i], end(i) - 1);
        }
        return builders.stream().map(CodePointSet.Builder::build).toList();
    }

    /** The smallest member of each class. */
    int[] samples() {
        int[] samples = new int[size];
        for (int i = starts.length - 1; i >= 0; i--) {
            samples[classes[i]] = starts[i];
        }
        return samples;
    }

    /** The code points at which the class may change, ascending from 0. */
    public IntStream boundaries() {
        return Arrays.stream(starts);
    }
}
