package dev.regexc.internal.format1;

import java.util.Arrays;

/** A table that is being written. */
final class IntList {
    private int[] values = new int[64];
    private int size;

    IntList add(int... more) {
        if (size + more.length > values.length) {
            values = Arrays.copyOf(values, 2 * (size + more.length));
        }
        System.arraycopy(more, 0, values, size, more.length);
        size += more.length;
        return this;
    }

    void set(int index, int value) {
        values[index] = value;
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
