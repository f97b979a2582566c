package dev.regexc.rewrite.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.openrewrite.Tree;

/**
 * The places that must change their type together, as disjoint sets. A place is a tree, a variable, or a method's
 * parameter or result. One obstacle keeps its whole set as it is.
 */
final class FlowGraph {
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, Obstacle> obstacles = new HashMap<>();

    static String place(Tree tree) {
        return tree.getId().toString();
    }

    void join(String one, String other) {
        String root = find(one);
        String otherRoot = find(other);
        if (!root.equals(otherRoot)) {
            parents.put(root, otherRoot);
        }
    }

    /** The place that stands for a set. */
    String find(String place) {
        String root = place;
        for (String next = parents.get(root); next != null; next = parents.get(root)) {
            // Path splitting keeps the chains short.
            parents.put(root, parents.getOrDefault(next, next));
            root = next;
        }
        return root;
    }

    /** Call it only when all places are joined. */
    void block(String place, Obstacle obstacle) {
        obstacles.putIfAbsent(find(place), obstacle);
    }

    /** The first obstacle that was found in a place's set. */
    Optional<Obstacle> obstacle(String place) {
        return Optional.ofNullable(obstacles.get(find(place)));
    }
}
