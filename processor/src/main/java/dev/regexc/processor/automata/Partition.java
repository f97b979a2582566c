package dev.regexc.processor.automata;

import dev.regexc.processor.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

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

    /** The coarsest alphabet in which each of the sets is a union of classes. */
    public Partition(Collection<CodePointSet> sets) {
        starts = cuts(sets);
        int[] blocks = new int[starts.length];
        Interner<List<Integer>> splits = new Interner<>();
        int round = 0;
        for (CodePointSet set : sets) {
            int thisRound = round++;
            forEachInterval(set, i -> blocks[i] = 1 + splits.idOf(List.of(thisRound, blocks[i])));
        }
        Interner<Integer> numbers = new Interner<>();
        classes = Arrays.stream(blocks).map(numbers::idOf).toArray();
        size = numbers.size();
    }

    private static int[] cuts(Collection<CodePointSet> sets) {
        IntStream.Builder cuts = IntStream.builder().add(0);
        for (CodePointSet set : sets) {
            for (int range = 0; range < set.rangeCount(); range++) {
                cuts.add(set.first(range)).add(set.last(range) + 1);
            }
        }
        return cuts.build()
                .filter(cut -> cut <= Character.MAX_CODE_POINT)
                .sorted()
                .distinct()
                .toArray();
    }

    private void forEachInterval(CodePointSet set, IntConsumer action) {
        for (int range = 0; range < set.rangeCount(); range++) {
            for (int i = intervalOf(set.first(range)); i < starts.length && starts[i] <= set.last(range); i++) {
                action.accept(i);
            }
        }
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
        forEachInterval(set, i -> found.set(classes[i]));
        return found;
    }

    /** The members of each class. */
    public List<CodePointSet> members() {
        Map<Integer, CodePointSet.Builder> builders = new HashMap<>();
        for (int i = 0; i < starts.length; i++) {
            int last = i + 1 < starts.length ? starts[i + 1] - 1 : Character.MAX_CODE_POINT;
            builders.computeIfAbsent(classes[i], c -> new CodePointSet.Builder())
                    .add(starts[i], last);
        }
        List<CodePointSet> members = new ArrayList<>();
        for (int c = 0; c < size; c++) {
            members.add(builders.getOrDefault(c, new CodePointSet.Builder()).build());
        }
        return members;
    }

    /** The code points at which the class may change, ascending from 0. */
    public IntStream boundaries() {
        return Arrays.stream(starts);
    }
}
