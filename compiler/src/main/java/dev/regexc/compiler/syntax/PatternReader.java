package dev.regexc.compiler.syntax;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A position in a pattern, and the flags in force there. Under COMMENTS the JDK skips spaces and comments inside most
 * tokens but not all, so there are two ways to read: the {@code raw} methods skip nothing.
 */
final class PatternReader {
    static final int END = -1;

    private final String pattern;
    private final Unquoted text;
    private final ParserLimits limits;
    private final Set<String> properties = new HashSet<>();
    private long ranges;
    private int position;
    private int flags;
    private int depth;

    PatternReader(String pattern, int flags, ParserLimits limits) {
        this.limits = limits;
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
        if (++depth > limits.nesting()) {
            Span span = span(start, start + 1);
            throw PatternException.unsupported(
                    "nesting at index " + span.start() + " is deeper than the limit of " + limits.nesting()
                            + " groups and classes",
                    pattern,
                    span,
                    "Remove redundant brackets, or split the pattern.");
        }
    }

    /** Counts a property that was named at {@code start}, as a pattern: {@code (?i)\p{Lu}}. */
    void countProperty(int start, String property) throws PatternException {
        if (properties.add(property) && properties.size() > limits.properties()) {
            throw pastLimit(start, limits.properties(), "different properties");
        }
    }

    /** Counts the ranges of a class that began at {@code start}, or other work of that size. */
    void countRanges(int start, long count) throws PatternException {
        ranges += count;
        if (ranges > limits.ranges()) {
            throw pastLimit(start, limits.ranges(), "ranges in all classes");
        }
    }

    private PatternException pastLimit(int start, int limit, String what) {
        Span span = spanFrom(start);
        return PatternException.unsupported(
                String.format(Locale.ROOT, "class at index %d passes the limit of %,d %s", span.start(), limit, what),
                pattern,
                span,
                "Use fewer or simpler classes, or split the pattern.");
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
        return PatternException.invalid(reason.strip(), pattern, span, advice);
    }
}
