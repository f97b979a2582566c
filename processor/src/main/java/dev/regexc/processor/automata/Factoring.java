package dev.regexc.processor.automata;

import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns {@code ab|c|ad} into {@code a(?:b|d)|c}, so that a list of words becomes a trie and few threads are alive at
 * once. A branch only overtakes branches that start with other characters, which keeps the priorities.
 */
public final class Factoring {
    /** Keeps the tree shallow enough to walk recursively. */
    private static final int MAX_DEPTH = 24;

    /** Branches that start with the same set; or one branch that starts with something else. */
    private record Bucket(@Nullable CodePointSet first, List<List<Node>> branches) {}

    private Factoring() {}

    public static Node apply(Node root) {
        return Trees.rewrite(root, node -> {
            if (!(node instanceof Node.Alternation)) {
                return node;
            }
            return factor(
                    node.span(), node.children().stream().map(Factoring::parts).toList(), 0);
        });
    }

    private static List<Node> parts(Node branch) {
        return branch instanceof Node.Concat ? branch.children() : List.of(branch);
    }

    private static Node factor(Span span, List<List<Node>> branches, int depth) {
        List<Bucket> buckets = new ArrayList<>();
        for (List<Node> branch : branches) {
            bucketFor(depth < MAX_DEPTH ? setAt(branch, 0) : null, buckets)
                    .branches
                    .add(branch);
        }
        List<Node> merged = new ArrayList<>();
        for (Bucket bucket : buckets) {
            merged.add(merge(span, bucket.branches, depth));
        }
        return merged.size() == 1 ? merged.get(0) : new Node.Alternation(span, merged);
    }

    private static Bucket bucketFor(@Nullable CodePointSet first, List<Bucket> buckets) {
        for (int i = buckets.size() - 1; first != null && i >= 0; i--) {
            CodePointSet other = buckets.get(i).first;
            if (first.equals(other)) {
                return buckets.get(i);
            }
            if (other == null || other.intersects(first)) {
                break;
            }
        }
        Bucket bucket = new Bucket(first, new ArrayList<>());
        buckets.add(bucket);
        return bucket;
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
        return set != null && branches.stream().allMatch(branch -> set.equals(setAt(branch, index)));
    }

    private static @Nullable CodePointSet setAt(List<Node> branch, int index) {
        return index < branch.size() && branch.get(index) instanceof Node.Chars chars ? chars.set() : null;
    }
}
