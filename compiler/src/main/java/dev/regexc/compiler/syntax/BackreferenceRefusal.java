package dev.regexc.compiler.syntax;

import dev.regexc.internal.Nullable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Why {@link Backreferences} cannot write out the references to a group, and what the user can do about it. */
final class BackreferenceRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final String IN_JAVA = "capture both texts and compare them in Java.";
    private static final CodePointSet PRINTABLE_ASCII = CodePointSet.range(' ', '~');

    /** How many optional turns it tries for a loop, in search of a bound to suggest. */
    private static final List<Integer> EXTRA_TURNS = List.of(7, 3, 1);

    enum Reason {
        TOO_MANY,
        TOO_LARGE,
        IN_LOOP,
        IN_LOOKAHEAD,
        IN_OTHER_LOOKAROUND,
        IN_ATOMIC_GROUP,
        UNKNOWN,
        OTHER;

        /** For a reference that finds its group unset, which is enclosed in a node or does not exist. */
        static Reason unsetIn(@Nullable Node enclosure) {
            if (enclosure instanceof Node.Look look) {
                return look.behind() || look.negated() ? IN_OTHER_LOOKAROUND : IN_LOOKAHEAD;
            }
            return enclosure == null ? UNKNOWN : enclosure instanceof Node.Atomic ? IN_ATOMIC_GROUP : IN_LOOP;
        }
    }

    final int group;
    private final Reason reason;

    BackreferenceRefusal(int group, Reason reason) {
        super(null, null, false, false);
        this.group = group;
        this.reason = reason;
    }

    /** @param works whether the references of a changed tree could be written out, so that no cure is a guess */
    String advice(Node root, Predicate<Node> works) {
        return switch (reason) {
            case TOO_MANY ->
                "A reference is compiled once for each text of its group, and the limit is %s texts of up to %<s chars. "
                                .formatted(Backreferences.MAX_WAYS)
                        + narrowing(root, works).map(cure -> cure + ", or ").orElse("Instead, ")
                        + IN_JAVA;
            case TOO_LARGE ->
                String.format(
                                Locale.ROOT,
                                "With a copy for each text of its group, the pattern passes the limit of %,d nodes. ",
                                Backreferences.MAX_NODES)
                        + narrowing(root, works).orElse("Split it") + ", or " + IN_JAVA;
            case IN_LOOP ->
                "Its group is in a loop, and may have been set in another pass through that. Move the group out, or "
                        + IN_JAVA;
            case IN_LOOKAHEAD ->
                "Its group is in a lookahead, and no text is carried out of one."
                        + " In place of (?=(X))\\1, write the atomic group (?>(X)). Otherwise " + IN_JAVA;
            case IN_OTHER_LOOKAROUND ->
                "Its group is in a lookaround, and no text is carried out of one. Move the group out, or " + IN_JAVA;
            case IN_ATOMIC_GROUP ->
                "Its group is in an atomic group, and no text is carried out of one. Write (?:...) for that, or "
                        + IN_JAVA;
            case UNKNOWN -> "No group of that number is ever set. Correct it, or write \\0 before an octal escape.";
            case OTHER -> "Its use here has no plain equivalent. Instead, " + IN_JAVA;
        };
    }

    /** A change to the group with which the pattern compiles. */
    private Optional<String> narrowing(Node root, Predicate<Node> works) {
        for (int extra : EXTRA_TURNS) {
            Set<String> bounds = new LinkedHashSet<>();
            Node bounded = inGroup(root, false, node -> {
                if (!(node instanceof Node.Repeat loop) || loop.max() - loop.min() <= extra) {
                    return node;
                }
                bounds.add("{" + loop.min() + "," + (loop.min() + extra) + "}");
                return new Node.Repeat(loop.span(), loop.body(), loop.min(), loop.min() + extra, loop.greedy());
            });
            if (!bounds.isEmpty() && works.test(bounded)) {
                return Optional.of("Give each loop in the group a bound, such as " + String.join(" and ", bounds));
            }
        }
        Node ascii = inGroup(
                root,
                false,
                node -> node instanceof Node.Chars chars && chars.set().size() > PRINTABLE_ASCII.size()
                        ? new Node.Chars(node.span(), PRINTABLE_ASCII)
                        : node);
        return works.test(ascii)
                ? Optional.of("Write a smaller class in the group, such as [ -~] for printable ASCII")
                : Optional.empty();
    }

    private Node inGroup(Node node, boolean inside, UnaryOperator<Node> change) {
        boolean enters = inside || (node instanceof Node.Group known && known.number() == group);
        Node changed = node.withChildren(node.children().stream()
                .map(child -> inGroup(child, enters, change))
                .toList());
        return inside ? change.apply(changed) : changed;
    }
}
