package dev.regexc.compiler.syntax;

import static java.util.stream.Collectors.joining;

import java.util.Locale;

/** A tree on one line, for comparing in tests. */
final class TreeDump {
    private TreeDump() {}

    static String of(Node node) {
        if (node instanceof Node.Chars chars) {
            return chars.set().toString();
        }
        if (node instanceof Node.Anchor anchor) {
            return anchor.kind().name();
        }
        if (node instanceof Node.WordBoundary boundary) {
            return boundary.negated() ? "\\B" : "\\b";
        }
        if (node instanceof Node.Bound bound) {
            return (bound.end() ? "close" : "open") + bound.number();
        }
        if (node instanceof Node.Irregular irregular) {
            return "<" + irregular.construct() + ">";
        }
        return name(node) + node.children().stream().map(TreeDump::of).collect(joining(" ", "(", ")"));
    }

    private static String name(Node node) {
        if (node instanceof Node.Repeat repeat) {
            String max = repeat.max() == Node.Repeat.UNBOUNDED ? "" : String.valueOf(repeat.max());
            return (repeat.greedy() ? "greedy{" : "lazy{") + repeat.min() + "," + max + "}";
        }
        if (node instanceof Node.Look look) {
            return (look.negated() ? "not-" : "") + (look.behind() ? "behind" : "ahead");
        }
        if (node instanceof Node.Group group) {
            return "group" + group.number();
        }
        return node instanceof Node.Concat
                ? ""
                : node.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
}
