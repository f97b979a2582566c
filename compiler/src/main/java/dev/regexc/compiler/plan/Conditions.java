package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.Determinism;
import dev.regexc.compiler.automata.Lengths;
import dev.regexc.compiler.automata.Thompson;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Node.Alternation;
import dev.regexc.compiler.syntax.Node.Concat;
import dev.regexc.compiler.syntax.Node.Look;
import dev.regexc.compiler.syntax.Node.Repeat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The lookaheads of a pattern that can be checked apart from each other, when it has to match a whole text.
 *
 * <p>That holds for those at the start, which every path tests at index 0. It holds for all of them if no text has two
 * paths through the rest of the pattern, as in {@code (?:a(?!a)|b(?!b))+}, because each is then tested at the same places
 * whatever the others say.
 */
final class Conditions {
    /**
     * One thing to check.
     *
     * @param place a lookahead in the pattern
     * @param test the same, or for a negative one a lookahead with only some of its alternatives
     */
    record Condition(Look place, Look test) {
        /** Two that together say the same, as {@code (?!xa)(?!xb)} does for {@code (?!x(?:a|b))}; or none. */
        List<Condition> halves() {
            Node choice = widestChoice(test.body());
            if (!test.negated() || !(choice instanceof Alternation)) {
                return List.of();
            }
            List<Node> branches = choice.children();
            int half = branches.size() / 2;
            return Stream.of(branches.subList(0, half), branches.subList(half, branches.size()))
                    .map(some -> replace(test.body(), choice, anyOf(choice, some)))
                    .map(body -> new Condition(place, new Look(test.span(), body, false, true)))
                    .toList();
        }
    }

    private final Node root;
    private final Set<Node> leading = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node> separable = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Condition> all = new ArrayList<>();

    /** Whether the pattern has at most one path for each text, even with any count in each loop. */
    private final boolean unambiguous;

    Conditions(Node pattern) {
        root = Trees.rewrite(pattern, Conditions::withoutCapture);
        List<Node> parts = root instanceof Concat ? root.children() : List.of(root);
        parts.stream().takeWhile(part -> Lengths.of(part).max() == 0).forEach(leading::add);
        List<Look> lookaheads = new ArrayList<>();
        boolean atomic = collect(root, lookaheads);
        unambiguous = !atomic
                && !leading.containsAll(lookaheads)
                && Thompson.construct(Trees.loosenCounts(root, 1), Thompson.MAX_STATES)
                        .filter(Determinism::holds)
                        .isPresent();
        for (Look look : lookaheads) {
            if ((unambiguous || leading.contains(look)) && separable.add(look)) {
                all.add(new Condition(look, look));
            }
        }
    }

    List<Condition> all() {
        return all;
    }

    /** Whether some conditions all stand at the start. */
    boolean lead(List<Condition> some) {
        return some.stream().allMatch(condition -> leading.contains(condition.place));
    }

    /** The pattern without its conditions. */
    Node rest() {
        return keep(root, new IdentityHashMap<>(), false);
    }

    /** A pattern that, of the texts that match {@link #rest}, matches those that meet some conditions. */
    Node checking(List<Condition> some) {
        if (lead(some)) {
            Node any = new Node.Chars(root.span(), CodePointSet.ALL);
            Stream<Node> anything = Stream.of(new Repeat(root.span(), any, 0, Repeat.UNBOUNDED, true));
            return new Concat(
                    root.span(),
                    Stream.concat(some.stream().map(Condition::test), anything).toList());
        }
        IdentityHashMap<Node, Node> tests = new IdentityHashMap<>();
        some.forEach(condition -> tests.put(condition.place, condition.test));
        return keep(root, tests, true);
    }

    /** Collects the lookaheads that are in no other lookaround, and returns whether it has passed an atomic group. */
    private static boolean collect(Node node, List<Look> lookaheads) {
        boolean atomic = node instanceof Node.Atomic;
        if (!(node instanceof Look look)) {
            for (Node child : node.children()) {
                atomic |= collect(child, lookaheads);
            }
        } else if (!look.behind()) {
            lookaheads.add(look);
        }
        return atomic;
    }

    /** @param loose whether to drop the counts, which the table of the rest has */
    private Node keep(Node node, IdentityHashMap<Node, Node> tests, boolean loose) {
        if (node instanceof Look) {
            return separable.contains(node) ? tests.getOrDefault(node, new Concat(node.span(), List.of())) : node;
        }
        List<Node> children =
                node.children().stream().map(child -> keep(child, tests, loose)).toList();
        if (loose && node instanceof Repeat loop && loop.max() > 1) {
            return new Repeat(node.span(), children.get(0), Math.min(loop.min(), 1), Repeat.UNBOUNDED, loop.greedy());
        }
        return unambiguous && node instanceof Alternation
                ? withOneClass(node, children)
                : withoutCapture(node.withChildren(children));
    }

    /** Merges the branches that only read a char, so that a table needs no column for each. */
    private static Node withOneClass(Node choice, List<Node> branches) {
        CodePointSet.Builder chars = new CodePointSet.Builder();
        List<Node> merged = new ArrayList<>();
        for (Node branch : branches) {
            Trees.singleSet(branch).ifPresentOrElse(chars::add, () -> merged.add(branch));
        }
        merged.add(new Node.Chars(choice.span(), chars.build()));
        return anyOf(choice, merged);
    }

    /** Also splices a sequence into the one around it. */
    private static Node withoutCapture(Node node) {
        if (node instanceof Node.Group group) {
            return group.body();
        }
        if (!(node instanceof Concat || node instanceof Node.Bound)) {
            return node;
        }
        return new Concat(
                node.span(),
                node.children().stream()
                        .flatMap(part -> part instanceof Concat ? part.children().stream() : Stream.of(part))
                        .toList());
    }

    /** Of the alternations that a path passes at most once, that with the most branches; or else the node itself. */
    private static Node widestChoice(Node node) {
        Node widest = node;
        if (node instanceof Concat || node instanceof Alternation) {
            for (Node child : node.children()) {
                Node inner = widestChoice(child);
                widest = width(inner) > width(widest) ? inner : widest;
            }
        }
        return widest;
    }

    private static int width(Node node) {
        return node instanceof Alternation ? node.children().size() : 0;
    }

    @SuppressWarnings("ReferenceEquality") // An equal node elsewhere is another choice.
    private static Node replace(Node node, Node old, Node replacement) {
        return node == old
                ? replacement
                : node.withChildren(node.children().stream()
                        .map(child -> replace(child, old, replacement))
                        .toList());
    }

    private static Node anyOf(Node choice, List<Node> branches) {
        return branches.size() == 1 ? branches.get(0) : new Alternation(choice.span(), branches);
    }
}
