package dev.regexc.rewrite.source;

import static dev.regexc.rewrite.source.FlowGraph.place;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.openrewrite.Cursor;
import org.openrewrite.Tree;
import org.openrewrite.java.tree.Expression;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;

/** Builds the {@link FlowGraph}, and keeps account of the values and places that nothing has explained yet. */
final class Flows {
    private final FlowGraph graph = new FlowGraph();
    private final Set<UUID> accepted = new HashSet<>();
    private final Set<String> declared = new HashSet<>();
    private final List<Map.Entry<String, Obstacle>> blocked = new ArrayList<>();
    private final Map<String, Obstacle> needed = new LinkedHashMap<>();

    private final Function<J.CompilationUnit, Optional<String>> unfit;
    private final boolean mayUseCompiler;
    private final Map<UUID, Cursor> atRunTime = new LinkedHashMap<>();
    private final Map<Path, Optional<String>> unfitFiles = new HashMap<>();

    /** @param unfit why a file must not depend on regexc */
    Flows(Function<J.CompilationUnit, Optional<String>> unfit, boolean mayUseCompiler) {
        this.unfit = unfit;
        this.mayUseCompiler = mayUseCompiler;
    }

    /** Whether the build can have {@code RegexCompiler}. */
    boolean mayUseCompiler() {
        return mayUseCompiler;
    }

    /** Notes a tree that needs {@code RegexCompiler} if a place changes its type. */
    void compileAtRunTime(Cursor at, String place) {
        requireFit(place, at);
        graph.join(runTimePlace(Cursors.tree(at)), place);
        atRunTime.put(Cursors.tree(at).getId(), at);
    }

    static String runTimePlace(Tree tree) {
        return "run time " + tree.getId();
    }

    List<Cursor> atRunTime() {
        return List.copyOf(atRunTime.values());
    }

    /** Tells whether a place's set, as it is now, has an obstacle of some kind. */
    Predicate<String> blockedSoFar(Predicate<Reason> counts) {
        Set<String> sets = blocked.stream()
                .filter(entry -> counts.test(entry.getValue().reason()))
                .map(entry -> graph.find(entry.getKey()))
                .collect(Collectors.toSet());
        return place -> sets.contains(graph.find(place));
    }

    void join(String one, String other) {
        graph.join(one, other);
    }

    void block(String place, Reason reason, String detail, Cursor at) {
        block(place, new Obstacle(reason, detail, at));
    }

    void block(String place, Obstacle obstacle) {
        blocked.add(Map.entry(place, obstacle));
    }

    /** Notes that a file would depend on regexc if a place changed its type. */
    void requireFit(String place, Cursor at) {
        unfitFiles
                .computeIfAbsent(Cursors.path(at), path -> unfit.apply(Cursors.unit(at)))
                .ifPresent(detail -> block(place, Reason.BUILD, detail, at));
    }

    /** Notes that a value goes to a place of a tracked type. */
    void flow(Expression value, String place, Cursor at) {
        if (RegexTypes.isTracked(value.getType())) {
            accept(value);
            graph.join(place(value), place);
        } else if (!isNull(value) && !(value instanceof J.Empty)) {
            block(place, Reason.UNPROVEN, "it meets a value of " + describe(value.getType()), at);
        }
    }

    /** Notes that what uses a value can do with either kind. */
    void accept(Expression value) {
        accepted.add(value.getId());
    }

    /** Parents are scanned first, so a value that its parent has not accepted by now goes somewhere unknown. */
    void requireAccepted(Cursor at) {
        J value = at.getValue();
        if (!accepted.contains(value.getId()) && !isDiscarded(at)) {
            block(place(value), Reason.UNPROVEN, "it " + escape(Cursors.parent(at)), at);
        }
    }

    /** Notes that the type of a variable is written in a tree that can be edited. */
    void declare(String place, Cursor at) {
        declared.add(place);
        graph.join(place, place(Cursors.tree(at)));
    }

    void requireDeclared(String place, Cursor at) {
        needed.putIfAbsent(place, new Obstacle(Reason.LIBRARY, "it meets a variable that cannot be changed", at));
    }

    FlowGraph finish() {
        needed.keySet().removeAll(declared);
        blocked.forEach(entry -> graph.block(entry.getKey(), entry.getValue()));
        needed.forEach(graph::block);
        return graph;
    }

    /** Whether an expression is a statement, or the body of a lambda that returns nothing. */
    static boolean isDiscarded(Cursor at) {
        J parent = Cursors.parent(at);
        if (parent instanceof J.Case) {
            return Cursors.parent(at.getParentTreeCursor().getParentTreeCursor()) instanceof J.Switch;
        } else if (parent instanceof J.Lambda lambda) {
            String type = RegexTypes.nameOf(lambda.getType());
            return type.equals("java.lang.Runnable")
                    || (RegexTypes.isFunction(lambda.getType()) && type.endsWith("Consumer"));
        }
        return parent instanceof J.Block
                || parent instanceof J.If
                || parent instanceof J.If.Else
                || parent instanceof J.ForLoop.Control
                || parent instanceof J.ForLoop
                || parent instanceof J.ForEachLoop
                || parent instanceof J.WhileLoop;
    }

    static boolean isNull(Expression value) {
        return value.unwrap() instanceof J.Literal literal && literal.getType() == JavaType.Primitive.Null;
    }

    static String describe(@Nullable JavaType type) {
        return type instanceof JavaType.FullyQualified named && RegexTypes.isKnown(type)
                ? "type " + named.getClassName()
                : "an unknown type";
    }

    private static String escape(J user) {
        if (user instanceof J.MethodInvocation call) {
            return "is passed to " + call.getSimpleName() + " as a value of another type";
        } else if (user instanceof J.NewClass creation) {
            return "is passed to a constructor of " + describe(creation.getType());
        } else if (user instanceof J.ControlParentheses<?>) {
            return "is a lock";
        } else if (user instanceof J.Binary) {
            return "is compared or printed";
        }
        return "goes where it cannot be followed";
    }
}
