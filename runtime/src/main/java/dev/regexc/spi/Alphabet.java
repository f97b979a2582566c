package dev.regexc.spi;

import dev.regexc.internal.CharClasses;
import dev.regexc.internal.Utf16;

/** Maps the chars of a text to the columns of a pattern's tables. */
public final class Alphabet {
    final CharClasses classes;
    final char[] direct;

    /**
     * Creates an alphabet.
     *
     * @param count the number of classes
     * @param direct the class of each of the smallest code points
     * @param intervals the classes of the rest, packed
     */
    public Alphabet(int count, char[] direct, String intervals) {
        this.direct = direct;
        classes = new CharClasses(count, direct, Tables.unpack(intervals));
    }

    /**
     * {@return the column for a char} The first half of a surrogate pair has the class of the whole code point, and the
     * second has a column of its own.
     *
     * @param c the char
     * @param text the text
     * @param index the char's index
     * @param end the index at which the text counts as ending
     */
    public int column(char c, CharSequence text, int index, int end) {
        if (!Character.isSurrogate(c)) {
            return classes.of(c);
        }
        return Utf16.splitsPair(text, index) ? classes.count() : classes.of(Utf16.at(text, index, end));
    }

    int endColumn() {
        return classes.count() + 1;
    }
}
