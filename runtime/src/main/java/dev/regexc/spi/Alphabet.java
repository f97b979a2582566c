package dev.regexc.spi;

import dev.regexc.internal.legacy.Format1;
import dev.regexc.internal.table.ClassMap;

/** Maps the chars of a text to the columns of the tables of format 1. */
public final class Alphabet {
    final ClassMap classes;
    private final int[] intervals;

    /**
     * Creates an alphabet.
     *
     * @param count the number of classes
     * @param direct the class of each of the smallest code points
     * @param intervals the classes of the rest, packed
     */
    public Alphabet(int count, char[] direct, String intervals) {
        this.intervals = Format1.classes(count, direct, intervals);
        classes = new ClassMap(this.intervals);
    }

    /**
     * {@return the column for a char}
     *
     * @param c the char
     * @param index the char's index
     * @param end the index at which the text counts as ending
     */
    public int column(char c, CharSequence text, int index, int end) {
        return classes.column(c, text, index, end);
    }

    int[] intervals() {
        return intervals;
    }
}
