package dev.regexc.internal;

import java.util.BitSet;

/**
 * Looks for a literal that every match contains, with the JVM's vectorised {@code indexOf}. From there it walks back
 * over whatever the pattern allows before the literal, to the earliest place where the match could start.
 */
final class LiteralFilter extends Prefilter {
    /** {@code indexOf} cannot stop at the end of a region, so it is only used if little text follows that. */
    private static final int MAX_OVERRUN = 256;

    /** Searching for the rarest char is the faster way while it stops less than once in this many chars. */
    private static final int CHARS_PER_STOP = 128;

    private static final int FREE_STOPS = 3;

    private final CharClasses classes;
    private final String literal;
    private final int rarest;

    /** What precedes the literal, from right to left: up to so many chars of these classes. */
    private final int[] lengths;

    private final BitSet[] sets;

    LiteralFilter(CharClasses classes, Numbers in) {
        this.classes = classes;
        char[] chars = new char[in.next()];
        for (int i = 0; i < chars.length; i++) {
            chars[i] = (char) in.next();
        }
        literal = new String(chars);
        rarest = in.next();
        lengths = new int[in.next()];
        sets = new BitSet[lengths.length];
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = in.nextLimit();
            sets[i] = in.nextSet();
        }
    }

    @Override
    public long next(CharSequence text, int from, int end) {
        int last = end - literal.length();
        int hit = text instanceof String string && string.length() - end <= MAX_OVERRUN
                ? indexOf(string, from, last)
                : scan(text, from, last);
        if (hit < 0 || hit > last) {
            return NONE;
        }
        int start = hit;
        for (int i = 0; i < lengths.length; i++) {
            int floor = Math.max(from, start - lengths[i]);
            while (start > floor && mayBeIn(sets[i], text.charAt(start - 1))) {
                start--;
            }
        }
        return candidate(text, from, start, hit);
    }

    private int indexOf(String text, int from, int last) {
        char rare = literal.charAt(rarest);
        int at = from;
        for (int stops = 0; stops <= FREE_STOPS + (at - from) / CHARS_PER_STOP; stops++, at++) {
            at = at > last ? -1 : text.indexOf(rare, at + rarest) - rarest;
            if (at < 0 || text.startsWith(literal, at)) {
                return at;
            }
        }
        return text.indexOf(literal, at);
    }

    private int scan(CharSequence text, int from, int last) {
        char rare = literal.charAt(rarest);
        for (int i = from + rarest; i <= last + rarest; i++) {
            if (text.charAt(i) == rare && occursAt(text, i - rarest)) {
                return i - rarest;
            }
        }
        return -1;
    }

    private boolean occursAt(CharSequence text, int at) {
        for (int i = 0; i < literal.length(); i++) {
            if (text.charAt(at + i) != literal.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private boolean mayBeIn(BitSet set, char c) {
        return Character.isSurrogate(c) || set.get(classes.of(c));
    }
}
