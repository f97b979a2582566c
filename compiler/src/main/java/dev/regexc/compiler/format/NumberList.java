package dev.regexc.compiler.format;

import java.util.Arrays;

/** A table that is being written. */
final class NumberList {
    private int[] values = new int[64];
    private int size;

    NumberList add(int... more) {
        if (size + more.length > values.length) {
            values = Arrays.copyOf(values, 2 * (size + more.length));
        }
        System.arraycopy(more, 0, values, size, more.length);
        size += more.length;
        return this;
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
