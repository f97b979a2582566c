package dev.regexc.internal;

import java.util.BitSet;

/** Reads the fields of an unpacked table in turn. */
final class Numbers {
    private final int[] values;
    private int position;

    Numbers(int[] values) {
        this.values = values;
    }

    int next() {
        return values[position++];
    }

    /** 0 for no limit, else the limit plus one. */
    int nextLimit() {
        int value = next();
        return value == 0 ? Integer.MAX_VALUE : value - 1;
    }

    /** The number of runs, then for each the gap before it and its length. */
    BitSet nextSet() {
        BitSet set = new BitSet();
        for (int runs = next(); runs > 0; runs--) {
            int from = set.length() + next();
            set.set(from, from + next());
        }
        return set;
    }
}
