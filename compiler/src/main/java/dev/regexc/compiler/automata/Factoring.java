package dev.regexc.compiler.automata;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Span;
import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns {@code ab|c|ad} into {@code a(?:b|d)|c}, so that a list of words becomes a trie and few threads are alive at
 * once. A branch only overtakes branches that start with other characters, which keeps the priorities.
 */
public final class Factoring {
    /** Keeps the tree shallow enough to walk recursively. */
    private static final int MAX_DEPTH = 24;

    private static final int MAX_COMPARED = 256;

    /** A bucket has branches that start with the same set, or one branch that starts with something else. */
    private static final class Buckets {
        final List<List<List<Node>>> all = new ArrayList<>();

        /** Those that a branch may still join. Single chars are kept apart, since they cannot overlap each other. */
        private final Map<CodePointSet, List<List<Node>>> singles = new LinkedHashMap<>();

        private final Map<CodePointSet, List<List<Node>>> classes = new LinkedHashMap<>();

        List<List<Node>> of(@Nullable CodePointSet first) {
            Map<CodePointSet, List<List<Node>>> open = first != null && first.size() == 1 ? singles : classes;
            List<List<Node>> bucket = open.get(first);
            if (bucket == null) {
                bucket = new ArrayList<>();
                all.add(bucket);
                close(classes, first);
                if (first == null || first.size() != 1) {
                    close(singles, first);
                }
                if (first != null) {
                    open.put(first, bucket);
                }
            }
            return bucket;
        }

        /** Closes the buckets that a new one may overlap, or all if they are too many to compare. */
        private static void close(Map<CodePointSet, ?> open, @Nullable CodePointSet first) {
            if (first == null || open.size() > MAX_COMPARED) {
                open.clear();
            } else if (!open.isEmpty()) {
                open.keySet().removeIf(first::intersects);
            }
        }
    }

    private Factoring() {}

    public static Node apply(Node root) {
        return Trees.rewrite(root, node -> {
            if (!(node instanceof Node.Alternation)) {
                return node;
            }
            List<List<Node>> branches = new ArrayList<>();
            node.children().forEach(branch -> branches.add(parts(branch)));
            return factor(node.span(), branches, 0);
        });
    }

    private static List<Node> parts(Node branch) {
        return branch instanceof Node.Concat ? branch.children() : List.of(branch);
    }

    private static Node factor(Span span, List<List<Node>> branches, int depth) {
        Buckets buckets = new Buckets();
        for (List<Node> branch : branches) {
            buckets.of(depth < MAX_DEPTH ? setAt(branch, 0) : null).add(branch);
        }
        List<Node> merged = new ArrayList<>();
        for (List<List<Node>> bucket : buckets.all) {
            merged.add(merge(span, bucket, depth));
        }
        return merged.size() == 1 ? merged.get(0) : new Node.Alternation(span, merged);
    }

    private static Node merge(Span span, List<List<Node>> branches, int depth) {
        if (branches.size() == 1) {
            return new Node.Concat(span, branches.get(0));
        }
        int shared = 1;
        while (agreeAt(branches, shared)) {
            shared++;
        }
        List<List<Node>> tails = new ArrayList<>();
        for (List<Node> branch : branches) {
            tails.add(branch.subList(shared, branch.size()));
        }
        List<Node> parts = new ArrayList<>(branches.get(0).subList(0, shared));
        parts.add(factor(span, tails, depth + 1));
        return new Node.Concat(span, parts);
    }

    private static boolean agreeAt(List<List<Node>> branches, int index) {
        CodePointSet set = setAt(branches.get(0), index);
        for (List<Node> branch : branches) {
            if (set == null || !set.equals(setAt(branch, index))) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable CodePointSet setAt(List<Node> branch, int index) {
        return index < branch.size() && branch.get(index) instanceof Node.Chars chars ? chars.set() : null;
    }
}
