package dev.regexc.compiler.automata;

import dev.regexc.internal.Nullable;
import java.util.Arrays;

/** An immutable sequence of ints that can be a key. */
final class Ints {
    private final int[] values;
    private final int hash;

    /** Takes over the array. */
    Ints(int[] values) {
        this.values = values;
        this.hash = Arrays.hashCode(values);
    }

    int get(int index) {
        return values[index];
    }

    int size() {
        return values.length;
    }

    Ints with(int index, int value) {
        int[] copy = values.clone();
        copy[index] = value;
        return new Ints(copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ints ints && Arrays.equals(values, ints.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
