package dev.regexc.internal;

/**
 * Slides a window as long as the shortest match, and reads it from the right. When the chars read could not stand side
 * by side anywhere at the start of a match, it jumps past them. This is SBNDM with q-grams (Ďurian, Holub, Peltola and
 * Tarhio), over classes.
 */
final class WindowFilter extends Prefilter {
    private final CharClasses classes;
    private final int length;

    /** How many chars are read before the first test, from 1 to 4. */
    private final int gram;

    /** For each class, and for each of the smallest chars, bit i tells whether it can be char i of a match. */
    private final char[] ofClass;

    private final char[] ofChar;

    WindowFilter(CharClasses classes, Numbers in) {
        this.classes = classes;
        length = in.next();
        gram = in.next();
        ofClass = new char[classes.count()];
        for (int i = 0; i < ofClass.length; i++) {
            ofClass[i] = (char) in.next();
        }
        ofChar = new char[classes.directCount()];
        for (int c = 0; c < ofChar.length; c++) {
            ofChar[c] = ofClass[classes.of(c)];
        }
    }

    @Override
    public long next(CharSequence text, int from, int end) {
        if (end - from < length) {
            return NONE;
        }
        int start = text instanceof String string ? find(string, from, end) : find(text, from, end);
        return start < 0 ? NONE : candidate(text, from, start, start);
    }

    /** A copy of the method below, so that the JIT compiler sees one with only strings. */
    private int find(String text, int from, int end) {
        int q = gram;
        for (int start = from, last = end - length; start <= last; ) {
            int i = start + length - 1;
            int places = places(text.charAt(i));
            if (q > 1) {
                places = (places >>> 1) & places(text.charAt(i - 1));
            }
            if (q > 2) {
                places = (places >>> 1) & places(text.charAt(i - 2));
            }
            if (q > 3) {
                places = (places >>> 1) & places(text.charAt(i - 3));
            }
            i -= q - 1;
            while (places != 0) {
                if (i == start) {
                    return start;
                }
                places = (places >>> 1) & places(text.charAt(--i));
            }
            start = i + 1;
        }
        return -1;
    }

    private int find(CharSequence text, int from, int end) {
        for (int start = from, last = end - length; start <= last; ) {
            int i = start + length - 1;
            int places = places(text.charAt(i));
            for (int read = 1; read < gram; read++) {
                places = (places >>> 1) & places(text.charAt(--i));
            }
            while (places != 0) {
                if (i == start) {
                    return start;
                }
                places = (places >>> 1) & places(text.charAt(--i));
            }
            start = i + 1;
        }
        return -1;
    }

    private int places(char c) {
        if (c < ofChar.length) {
            return ofChar[c];
        }
        return Character.isSurrogate(c) ? (1 << length) - 1 : ofClass[classes.of(c)];
    }
}
