package dev.regexc.processor.model;

import dev.regexc.compiler.syntax.Node;
import java.util.BitSet;

/** Finds the groups that are set in every successful match. In doubt, a group is left out. */
final class CertainGroups {
    private CertainGroups() {}

    static BitSet of(Node node) {
        BitSet groups = new BitSet();
        if ((node instanceof Node.Repeat repeat && repeat.min() == 0)
                || (node instanceof Node.Look look && look.negated())) {
            return groups;
        }
        boolean first = true;
        for (Node child : node.children()) {
            if (node instanceof Node.Alternation && !first) {
                groups.and(of(child));
            } else {
                groups.or(of(child));
            }
            first = false;
        }
        if (node instanceof Node.Group group) {
            groups.set(group.number());
        } else if (node instanceof Node.Bound bound) {
            groups.set(bound.number());
        }
        return groups;
    }
}
