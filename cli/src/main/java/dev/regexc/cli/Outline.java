package dev.regexc.cli;

import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.ArrayList;
import java.util.List;

/** A syntax tree in plain words, a node to a line. */
final class Outline {
    private final GroupNames groups;
    private final List<String> lines = new ArrayList<>();

    private Outline(ParsedPattern pattern) {
        groups = new GroupNames(pattern);
    }

    static List<String> of(ParsedPattern pattern) {
        Outline outline = new Outline(pattern);
        outline.addInTurn(List.of(pattern.written()), "");
        return outline.lines;
    }

    /** Lines with the same indent follow each other in the text, so a sequence needs no heading. */
    private void addInTurn(List<Node> nodes, String indent) {
        StringBuilder literal = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Node.Chars chars && chars.set().size() == 1) {
                literal.appendCodePoint(chars.set().first(0));
            } else {
                flush(literal, indent);
                add(node, indent);
            }
        }
        flush(literal, indent);
    }

    private void flush(StringBuilder literal, String indent) {
        if (!literal.isEmpty()) {
            lines.add(indent + "the text " + Quoted.of(literal.toString()));
            literal.setLength(0);
        }
    }

    private void add(Node node, String indent) {
        if (node instanceof Node.Alternation) {
            String heading = "either:";
            for (Node branch : node.children()) {
                lines.add(indent + heading);
                addInTurn(List.of(branch), indent + "  ");
                heading = "or:";
            }
        } else if (node instanceof Node.Unary unary) {
            lines.add(indent + heading(unary) + ":");
            addInTurn(node.children(), indent + "  ");
        } else if (node instanceof Node.Backreference reference) {
            lines.add(indent + "the text of group " + groups.numberAndName(reference.number()) + " again"
                    + (reference.flags() == 0 ? "" : ", in any case"));
        } else if (node.children().isEmpty()) {
            lines.add(indent + leaf(node));
        } else {
            addInTurn(node.children(), indent);
        }
    }

    private String heading(Node.Unary node) {
        if (node instanceof Node.Repeat repeat) {
            return times(repeat.min(), repeat.max())
                    + (repeat.greedy() || repeat.min() == repeat.max() ? "" : ", as few times as possible");
        }
        if (node instanceof Node.Group group) {
            return "group " + groups.numberAndName(group.number());
        }
        if (node instanceof Node.Look look) {
            return lookaround(look.behind(), look.negated());
        }
        return "without giving anything back";
    }

    static String lookaround(boolean behind, boolean negated) {
        return (negated ? "if not " : "if ") + (behind ? "preceded by" : "followed by");
    }

    private static String times(int min, int max) {
        if (max == Node.Repeat.UNBOUNDED) {
            return min == 0 ? "any number of times" : min == 1 ? "once or more" : min + " or more times";
        }
        if (max == 1) {
            return min == 0 ? "optionally" : "once";
        }
        return (min == max ? "exactly " : min + " to ") + max + " times";
    }

    static String leaf(Node node) {
        if (node instanceof Node.Chars chars) {
            return characters(chars.set());
        }
        if (node instanceof Node.Anchor anchor) {
            return anchor(anchor.kind());
        }
        if (node instanceof Node.WordBoundary boundary) {
            return boundary.negated() ? "no word boundary" : "a word boundary";
        }
        return node instanceof Node.Irregular irregular ? irregular.construct() : "the empty text";
    }

    private static String characters(CodePointSet set) {
        if (set.isEmpty() || set.equals(CodePointSet.ALL)) {
            return set.isEmpty() ? "a character of an empty class" : "any character";
        }
        return "a character in " + Labels.of(set);
    }

    private static String anchor(Node.Anchor.Kind kind) {
        return switch (kind) {
            case TEXT_START -> "the start of the text";
            case TEXT_END -> "the end of the text";
            case LAST_LINE_END -> "the end of the text, or of its last line";
            case UNIX_LAST_LINE_END -> "the end of the text, or just before a final \\n";
            case LINE_START -> "the start of a line";
            case UNIX_LINE_START -> "the start of a line (lines end only at \\n)";
            case LINE_END -> "the end of a line";
            case UNIX_LINE_END -> "the end of a line (lines end only at \\n)";
            case PREVIOUS_MATCH_END -> "the end of the previous match";
        };
    }
}
