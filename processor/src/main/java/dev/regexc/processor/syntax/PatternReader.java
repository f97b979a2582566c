package dev.regexc.processor.syntax;

import java.util.regex.Pattern;

/**
 * A position in a pattern, and the flags in force there. Under COMMENTS the JDK skips spaces and comments inside most
 * tokens but not all, so there are two ways to read: the {@code raw} methods skip nothing.
 */
final class PatternReader {
    static final int END = -1;

    private final String pattern;
    private final Unquoted text;
    private int position;
    private int flags;
    private int depth;

    PatternReader(String pattern, int flags) {
        this.pattern = pattern;
        this.text = new Unquoted(pattern);
        this.flags = flags;
    }

    int flags() {
        return flags;
    }

    void setFlags(int flags) {
        this.flags = flags;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    int position() {
        return position;
    }

    void moveTo(int position) {
        this.position = position;
    }

    int peekRaw(int ahead) {
        return position + ahead < text.length() ? text.codePointAt(position + ahead) : END;
    }

    int nextRaw() {
        int c = peekRaw(0);
        position += c == END ? 0 : 1;
        return c;
    }

    /** Moves to the next code point that counts, and returns it. */
    int peek() {
        while (has(Pattern.COMMENTS) && (Ascii.isSpace(peekRaw(0)) || peekRaw(0) == '#')) {
            if (nextRaw() == '#') {
                while (!endsComment(peekRaw(0))) {
                    position++;
                }
            }
        }
        return peekRaw(0);
    }

    private boolean endsComment(int c) {
        return c == END || c == 0 || CharClasses.lineTerminators(flags).contains(c);
    }

    int next() {
        peek();
        return nextRaw();
    }

    boolean accept(int expected) {
        int before = position;
        if (next() == expected) {
            return true;
        }
        position = before;
        return false;
    }

    /** Consumes a digit and returns its value, or returns -1. */
    int acceptDigit(int radix) {
        int before = position;
        int digit = Ascii.digit(next(), radix);
        position = digit < 0 ? before : position;
        return digit;
    }

    /** Reads a group's name and the {@code >} after it, for the construct that began at {@code start}. */
    String groupName(int start) throws PatternException {
        StringBuilder name = new StringBuilder();
        while (Ascii.isLetter(peek()) || (Ascii.isDigit(peek()) && !name.isEmpty())) {
            name.appendCodePoint(next());
        }
        if (next() != '>' || name.isEmpty()) {
            throw error(
                    start,
                    "malformed group name",
                    "Write an ASCII letter, then only ASCII letters and digits, then >.");
        }
        return name.toString();
    }

    /** Notes that a group or class opens at {@code start}. The limit bounds every recursion over the tree. */
    void enter(int start) throws PatternException {
        if (++depth > Parser.MAX_NESTING) {
            throw error(
                    span(start, start + 1),
                    "nesting",
                    "is deeper than the limit of " + Parser.MAX_NESTING + " groups and classes",
                    "Remove redundant brackets, or split the pattern.");
        }
    }

    void leave() {
        depth--;
    }

    String text(int from, int to) {
        return text.text(from, to);
    }

    /** The whole pattern, free of quotes. */
    String text() {
        return text.text(0, text.length());
    }

    Span span(int from, int to) {
        return text.span(from, to);
    }

    Span spanFrom(int start) {
        return text.span(start, position);
    }

    /** An error in what has been read since {@code start}. */
    PatternException error(int start, String problem, String advice) {
        return error(spanFrom(start), problem, "", advice);
    }

    /** An error whose first line reads "subject at index 3 predicate". */
    PatternException error(Span span, String subject, String predicate, String advice) {
        String reason = subject + " at index " + span.start() + " " + predicate;
        return new PatternException(reason.strip(), pattern, span, advice);
    }
}
