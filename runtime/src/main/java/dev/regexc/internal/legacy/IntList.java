package dev.regexc.internal.legacy;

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

    /** Numbers as format 3 has them: all their low halves, and then all their high halves. */
    static char[] halves(int[] numbers) {
        char[] halves = new char[2 * numbers.length];
        for (int i = 0; i < numbers.length; i++) {
            halves[i] = (char) numbers[i];
            halves[numbers.length + i] = (char) (numbers[i] >>> Character.SIZE);
        }
        return halves;
    }

    int size() {
        return size;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
