package dev.regexc.compiler.syntax;

import java.util.Arrays;

/**
 * A pattern's code points with every {@code \Q...\E} replaced by escapes. The JDK does this before it parses, which is
 * why a quantifier takes only a quote's last character and a quote can open inside a comment.
 */
final class Unquoted {
    private int[] codePoints;
    private int[] starts;
    private int[] ends;
    private int length;
    private final int sourceLength;

    Unquoted(String pattern) {
        sourceLength = pattern.length();
        codePoints = new int[sourceLength + 1];
        starts = new int[codePoints.length];
        ends = new int[codePoints.length];
        int at = 0;
        while (at < pattern.length()) {
            if (pattern.startsWith("\\Q", at)) {
                int close = pattern.indexOf("\\E", at + 2);
                int end = close < 0 ? pattern.length() : close;
                quote(pattern, at + 2, end);
                at = end + 2;
            } else {
                boolean escape = pattern.charAt(at) == '\\' && at + 1 < pattern.length();
                at = copy(pattern, escape ? copy(pattern, at) : at);
            }
        }
    }

    private int copy(String pattern, int at) {
        int c = pattern.codePointAt(at);
        int end = at + Character.charCount(c);
        add(c, at, end);
        return end;
    }

    private void quote(String pattern, int start, int end) {
        for (int at = start; at < end; at = copy(pattern, at)) {
            int c = pattern.charAt(at);
            // A leading digit must not extend an escape that stands before the quote.
            String prefix = Ascii.isDigit(c) ? (at == start ? "\\x3" : "") : c < 0x80 && !Ascii.isLetter(c) ? "\\" : "";
            for (int i = 0; i < prefix.length(); i++) {
                add(prefix.charAt(i), at, at + 1);
            }
        }
    }

    private void add(int codePoint, int start, int end) {
        if (length == codePoints.length) {
            codePoints = Arrays.copyOf(codePoints, 2 * length);
            starts = Arrays.copyOf(starts, 2 * length);
            ends = Arrays.copyOf(ends, 2 * length);
        }
        codePoints[length] = codePoint;
        starts[length] = start;
        ends[length++] = end;
    }

    int length() {
        return length;
    }

    int codePointAt(int position) {
        return codePoints[position];
    }

    String text(int from, int to) {
        return new String(codePoints, from, to - from);
    }

    /** Where the code points from one position up to another stood in the pattern as written. */
    Span span(int from, int to) {
        int start = from < length ? starts[from] : sourceLength;
        return new Span(start, from < Math.min(to, length) ? ends[Math.min(to, length) - 1] : start);
    }
}
