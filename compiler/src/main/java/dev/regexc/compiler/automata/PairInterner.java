package dev.regexc.compiler.automata;

/** An {@link Interner} for pairs of numbers that are not negative. It uses open addressing, and makes no objects. */
final class PairInterner {
    /** Each pair as one number, which is never 0. */
    private final long[] keys;

    private final int[] ids;
    private int size;

    /** @param capacity the most pairs that it will see */
    PairInterner(int capacity) {
        keys = new long[4 * Integer.highestOneBit(capacity)];
        ids = new int[keys.length];
    }

    int idOf(int first, int second) {
        long key = ((long) first << Integer.SIZE) + second + 1;
        int slot = Long.hashCode(key * 0x9E3779B97F4A7C15L) & (keys.length - 1);
        while (keys[slot] != key && keys[slot] != 0) {
            slot = (slot + 1) & (keys.length - 1);
        }
        if (keys[slot] == 0) {
            keys[slot] = key;
            ids[slot] = size++;
        }
        return ids[slot];
    }

    int size() {
        return size;
    }
}
