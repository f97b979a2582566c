package dev.regexc.processor.plan;

import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;

/**
 * How a node's matches may begin, if every assertion holds.
 *
 * @param set at least the characters that a match can begin with
 * @param nullable whether there is a way through the node that reads nothing, and has no irregular construct
 */
record FirstChars(CodePointSet set, boolean nullable) {
    private static final FirstChars EMPTY = new FirstChars(CodePointSet.EMPTY, true);

    static FirstChars of(Node node) {
        if (node instanceof Node.Chars chars) {
            return new FirstChars(chars.set(), false);
        }
        if (node instanceof Node.Irregular) {
            return new FirstChars(CodePointSet.ALL, false);
        }
        if (node instanceof Node.Look) {
            return EMPTY;
        }
        boolean either = node instanceof Node.Alternation;
        CodePointSet.Builder set = new CodePointSet.Builder();
        boolean nullable = !either;
        for (Node child : node.children()) {
            if (either || nullable) {
                FirstChars first = of(child);
                set.add(first.set);
                nullable = first.nullable || (either && nullable);
            }
        }
        return new FirstChars(set.build(), nullable || (node instanceof Node.Repeat repeat && repeat.min() == 0));
    }
}
