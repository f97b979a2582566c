package dev.regexc.compiler.syntax;

import java.util.List;

/**
 * The syntax tree. Flags and the JDK's quirks are spelled out by the parser, so each node has one meaning wherever it
 * stands.
 */
public sealed interface Node {
    /** Where this node stands in the pattern. */
    Span span();

    default List<Node> children() {
        return List.of();
    }

    /** This node around as many other children. */
    default Node withChildren(List<Node> children) {
        if (this instanceof Concat) {
            return new Concat(span(), children);
        }
        if (this instanceof Alternation) {
            return new Alternation(span(), children);
        }
        if (this instanceof Repeat repeat) {
            return new Repeat(span(), children.get(0), repeat.min, repeat.max, repeat.greedy);
        }
        if (this instanceof Group group) {
            return new Group(span(), children.get(0), group.number);
        }
        if (this instanceof Atomic) {
            return new Atomic(span(), children.get(0));
        }
        if (this instanceof Look look) {
            return new Look(span(), children.get(0), look.behind, look.negated);
        }
        return this;
    }

    /** One code point out of a set. */
    record Chars(Span span, CodePointSet set) implements Node {}

    /** Its parts in turn. With none, it matches the empty text. */
    record Concat(Span span, List<Node> children) implements Node {
        public Concat {
            children = List.copyOf(children);
        }
    }

    /** The first of two or more branches that lets the whole pattern match. */
    record Alternation(Span span, List<Node> children) implements Node {
        public Alternation {
            children = List.copyOf(children);
        }
    }

    /** A node with one child. */
    sealed interface Unary extends Node {
        Node body();

        @Override
        default List<Node> children() {
            return List.of(body());
        }
    }

    /** A loop. An iteration that matches nothing is accepted, keeps its captures, and ends the loop even below min. */
    record Repeat(Span span, Node body, int min, int max, boolean greedy) implements Unary {
        public static final int UNBOUNDED = Integer.MAX_VALUE;
    }

    /** A capturing group, numbered from 1. */
    record Group(Span span, Node body, int number) implements Unary {}

    /** The start or the end of a group that is not one subtree, because the pattern forks in it and joins after it. */
    record Bound(Span span, int number, boolean end) implements Node {}

    /**
     * The text of a group again. It stands only in {@link ParsedPattern#written}.
     *
     * @param flags those that say how to compare cases, or 0
     * @param written such as {@code \k<name>}
     */
    record Backreference(Span span, int number, int flags, String written) implements Node {}

    /** The first way to match the body, and no other. */
    record Atomic(Span span, Node body) implements Unary {}

    /** A lookahead or lookbehind. */
    record Look(Span span, Node body, boolean behind, boolean negated) implements Unary {}

    /** A test of the position. */
    record Anchor(Span span, Kind kind) implements Node {
        /** The {@code UNIX_} kinds know only {@code \n} as a line terminator. */
        public enum Kind {
            /** {@code \A}, and {@code ^} without MULTILINE. */
            TEXT_START,
            /** {@code \z}. */
            TEXT_END,
            /** {@code \Z}, and {@code $} without MULTILINE: at the end, or before a final terminator. */
            LAST_LINE_END,
            UNIX_LAST_LINE_END,
            /** {@code ^} with MULTILINE. It never holds at the end of the text. */
            LINE_START,
            UNIX_LINE_START,
            /** {@code $} with MULTILINE. */
            LINE_END,
            UNIX_LINE_END,
            /** {@code \G}. */
            PREVIOUS_MATCH_END
        }
    }

    /**
     * {@code \b}, or {@code \B} when negated. A code point counts as part of a word if it is in {@code word}, or if it
     * is in {@code marks} and follows one of {@code bases} and then any number of marks, all of these in the BMP. Seen
     * from its right, a supplementary mark does not count.
     */
    record WordBoundary(Span span, boolean negated, CodePointSet word, CodePointSet bases, CodePointSet marks)
            implements Node {}

    /**
     * Valid syntax that we do not compile to an automaton, such as a backreference to any word.
     *
     * @param construct what it is, as the subject of a sentence: {@code backreference \1}
     * @param advice a sentence on how to do without it
     */
    record Irregular(Span span, String construct, String advice) implements Node {}
}
