package dev.regexc.rewrite.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openrewrite.Tree;

/**
 * The places that must change their type together, as disjoint sets. A place is a tree, a variable, or a method's
 * parameter or result. One obstacle keeps its whole set as it is.
 */
final class FlowGraph {
    private final Map<String, String> parents = new HashMap<>();
    private final Map<String, List<Obstacle>> obstacles = new HashMap<>();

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
        obstacles.computeIfAbsent(find(place), root -> new ArrayList<>()).add(obstacle);
    }

    /** The obstacles in a place's set, in the order in which they were found. */
    List<Obstacle> obstacles(String place) {
        return obstacles.getOrDefault(find(place), List.of());
    }
}
