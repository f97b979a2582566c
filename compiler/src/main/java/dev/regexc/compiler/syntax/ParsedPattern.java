package dev.regexc.compiler.syntax;

import java.util.Map;

/**
 * A pattern that {@code java.util.regex} accepts, and its tree.
 *
 * @param written the tree that follows the text
 * @param root the tree to compile, in which each backreference is written out or is {@link Node.Irregular}
 * @param namedGroups the number of each named group, in the pattern's order
 * @param startsInsidePairs whether the JDK's search for this pattern also tries the index between the two halves of a
 *     surrogate pair
 */
public record ParsedPattern(
        String text,
        int flags,
        Node written,
        Node root,
        int groupCount,
        Map<String, Integer> namedGroups,
        boolean startsInsidePairs) {
    @SuppressWarnings("ReferenceEquality") // Without one, the parser hands over the same tree twice.
    public boolean hasBackreference() {
        return written != root;
    }
}
