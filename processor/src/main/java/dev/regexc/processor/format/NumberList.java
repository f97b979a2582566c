package dev.regexc.processor.format;

import java.util.stream.IntStream;

/** A table that is being written. */
final class NumberList {
    private final IntStream.Builder values = IntStream.builder();
    private int size;

    NumberList add(int... more) {
        for (int value : more) {
            values.add(value);
        }
        size += more.length;
        return this;
    }

    int size() {
        return size;
    }

    /** Call this once. */
    int[] toArray() {
        return values.build().toArray();
    }
}
