package dev.regexc.compiler.syntax;

import dev.regexc.compiler.syntax.BackreferenceRefusal.Reason;
import dev.regexc.compiler.syntax.Node.Alternation;
import dev.regexc.compiler.syntax.Node.Backreference;
import dev.regexc.compiler.syntax.Node.Bound;
import dev.regexc.compiler.syntax.Node.Chars;
import dev.regexc.compiler.syntax.Node.Concat;
import dev.regexc.compiler.syntax.Node.Group;
import dev.regexc.compiler.syntax.Node.Irregular;
import dev.regexc.compiler.syntax.Node.Look;
import dev.regexc.compiler.syntax.Node.Repeat;
import dev.regexc.internal.Nullable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Writes out the backreferences to groups that have few possible texts: {@code (['"]).*?\1} becomes
 * {@code (').*?'|(").*?"}.
 *
 * <p>This is partial evaluation. The pattern forks where a group's text does, each way gets a copy of what follows with
 * that text filled in, and the ways join again after the last reference. They stay in their order of priority.
 *
 * <p>No text is carried out of a loop, a lookaround or an atomic group. The JDK leaks the captures of abandoned paths from
 * those, so what a reference would match there is an accident.
 */
final class Backreferences {
    /** How many ways may be open at once, and how long a group's text may be. */
    static final int MAX_WAYS = 128;

    static final int MAX_NODES = 20_000;

    /** In a longer pattern, trying out cures for a refusal would take too long. */
    private static final int MAX_TRIED_LENGTH = 1_000;

    private static final CodePointSet SURROGATES = CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);

    /**
     * What is known on one way through the pattern.
     *
     * @param texts those of the groups that are set and will be referred to
     * @param tape inside such a group, what has matched since the outermost one opened
     */
    private record State(
            Map<Integer, String> texts, @Nullable String tape) {
        State withTape(@Nullable String other) {
            return new State(texts, other);
        }

        State with(int group, String text) {
            Map<Integer, String> more = new HashMap<>(texts);
            more.put(group, text);
            return new State(more, tape);
        }

        State keeping(BitSet groups) {
            Map<Integer, String> fewer = new HashMap<>(texts);
            fewer.keySet().removeIf(group -> !groups.get(group));
            return new State(fewer, tape);
        }
    }

    /** The groups that a node holds, those that it refers to, and its number of nodes. */
    private record Summary(BitSet groups, BitSet references, int size) {}

    private final IdentityHashMap<Node, Summary> summaries = new IdentityHashMap<>();

    /** For each group that is in a loop, a lookaround or an atomic group, the innermost of those. */
    private final Map<Integer, Node> enclosures = new HashMap<>();

    private final Summary whole;

    /** The flags that all references have. Characters that they cannot tell apart need no ways of their own. */
    private int sharedFlags = ~0;

    private int anyFlags;
    private int nodesLeft = MAX_NODES;

    /** The group to blame for a refusal: the last one whose texts were written out. */
    private int current;

    private Backreferences(Node root) {
        whole = summary(root);
        current = whole.references.nextSetBit(0);
    }

    /** A tree without backreferences. Unless all can be written out, they become {@link Irregular}. */
    static Node expand(Node root) {
        try {
            return writeOut(root);
        } catch (BackreferenceRefusal refusal) {
            boolean isSmall = root.span().end() <= MAX_TRIED_LENGTH;
            return refuse(root, refusal.group, refusal.advice(root, changed -> isSmall && canWriteOut(changed)));
        }
    }

    private static Node writeOut(Node root) {
        return new Backreferences(root).enclose(root, new State(Map.of(), null));
    }

    private static boolean canWriteOut(Node root) {
        try {
            writeOut(root);
            return true;
        } catch (BackreferenceRefusal refusal) {
            return false;
        }
    }

    private static Node refuse(Node node, int group, String advice) {
        if (node instanceof Backreference reference) {
            String cause = reference.number() == group
                    ? ""
                    : "It cannot be written out because one to group " + group + " cannot. ";
            return new Irregular(node.span(), "backreference " + reference.written(), cause + advice);
        }
        return node.withChildren(node.children().stream()
                .map(child -> refuse(child, group, advice))
                .toList());
    }

    private Summary summary(Node node) {
        Summary known = summaries.get(node);
        if (known != null) {
            return known;
        }
        BitSet groups = new BitSet();
        BitSet references = new BitSet();
        int size = 1;
        for (Node child : node.children()) {
            Summary inner = summary(child);
            groups.or(inner.groups);
            references.or(inner.references);
            size += inner.size;
        }
        if (node instanceof Group group) {
            groups.set(group.number());
        } else if (node instanceof Backreference reference) {
            references.set(reference.number());
            sharedFlags &= reference.flags();
            anyFlags |= reference.flags();
        } else if (node instanceof Node.Unary && !isOptional(node)) {
            groups.stream().forEach(group -> enclosures.putIfAbsent(group, node));
        }
        Summary summary = new Summary(groups, references, size);
        summaries.put(node, summary);
        return summary;
    }

    private static boolean isOptional(Node node) {
        return node instanceof Repeat loop && loop.min() == 0 && loop.max() == 1;
    }

    /** Expands a node from which no text is carried on. */
    private Node enclose(Node node, State state) {
        return summary(node).references.isEmpty()
                ? node
                : expand(node, state.withTape(null), new BitSet()).toNode(node.span());
    }

    /** Expands a node, after which the groups in {@code later} are referred to. */
    private Paths<State> expand(Node node, State state, BitSet later) {
        Summary summary = summary(node);
        boolean untouched = state.tape == null && summary.references.isEmpty() && !summary.groups.intersects(later);
        nodesLeft -= untouched ? summary.size : 1;
        require(nodesLeft >= 0, Reason.TOO_LARGE);
        Paths<State> paths = untouched ? Paths.of(state, node) : byKind(node, state, later);
        return narrowed(paths.then(end -> Paths.of(end.keeping(later))), node);
    }

    private Paths<State> narrowed(Paths<State> paths, Node node) {
        Paths<State> joined = paths.joined(node.span());
        require(joined.ends().count() <= MAX_WAYS, Reason.TOO_MANY);
        return joined;
    }

    private Paths<State> byKind(Node node, State state, BitSet later) {
        if (node instanceof Concat) {
            return sequence(node, state, later);
        }
        if (node instanceof Alternation) {
            return Paths.firstOf(node.children().stream()
                    .map(branch -> expand(branch, state, later))
                    .toList());
        }
        if (node instanceof Group group) {
            return group(group, state, later);
        }
        if (node instanceof Backreference reference) {
            return expand(textOf(reference, state), state, later);
        }
        if (node instanceof Chars chars && state.tape != null) {
            return record(chars, state, state.tape);
        }
        if (node instanceof Repeat loop && (state.tape != null || isOptional(loop))) {
            return unroll(loop, 0, state, later);
        }
        require(state.tape == null || !(node instanceof Node.Atomic || node instanceof Irregular), Reason.OTHER);
        if (node instanceof Repeat loop) {
            checkKeepsCapture(loop, state);
        }
        return Paths.of(
                state,
                node.withChildren(node.children().stream()
                        .map(body -> enclose(body, state))
                        .toList()));
    }

    private Paths<State> sequence(Node sequence, State state, BitSet later) {
        List<Node> parts = sequence.children();
        BitSet[] after = new BitSet[parts.size()];
        for (int i = parts.size() - 1; i >= 0; i--) {
            after[i] = i == parts.size() - 1 ? later : union(after[i + 1], summary(parts.get(i + 1)).references);
        }
        List<Node> settled = new ArrayList<>();
        Paths<State> paths = Paths.of(state);
        for (int i = 0; i < parts.size(); i++) {
            if (paths instanceof Paths.Line<State> line) {
                // Each further part would copy these steps again.
                settled.addAll(line.steps());
                paths = Paths.of(line.end());
            }
            int index = i;
            paths = narrowed(paths.then(end -> expand(parts.get(index), end, after[index])), sequence);
        }
        return paths.after(settled);
    }

    private Paths<State> group(Group group, State state, BitSet later) {
        int number = group.number();
        Paths<State> body;
        if (later.get(number)) {
            current = number;
            String before = state.tape == null ? "" : state.tape;
            body = expand(group.body(), state.withTape(before), later).then(end -> {
                State set = end.with(number, String.valueOf(end.tape).substring(before.length()));
                return Paths.of(state.tape == null ? set.withTape(null) : set);
            });
        } else {
            body = expand(group.body(), state, later);
        }
        if (body instanceof Paths.Line<State> line) {
            return Paths.of(
                    line.end(),
                    group.withChildren(List.of(line.toNode(group.body().span()))));
        }
        Function<State, Paths<State>> close = end -> Paths.of(end, new Bound(group.span(), number, true));
        return body.then(close).after(List.of(new Bound(group.span(), number, false)));
    }

    /** A reference to a group that is not set fails. */
    private Node textOf(Backreference reference, State state) {
        int number = reference.number();
        String text = state.texts.get(number);
        if (text == null) {
            if (!whole.groups.get(number) || enclosures.containsKey(number)) {
                throw new BackreferenceRefusal(number, Reason.unsetIn(enclosures.get(number)));
            }
            return new Chars(reference.span(), CodePointSet.EMPTY);
        }
        return new Concat(
                reference.span(),
                text.codePoints()
                        .<Node>mapToObj(c -> new Chars(reference.span(), CaseRules.inRun(c, reference.flags())))
                        .toList());
    }

    /** A way for each member of a class. */
    private Paths<State> record(Chars chars, State state, String tape) {
        List<Paths<State>> ways = new ArrayList<>();
        for (CodePointSet left = chars.set(); !left.isEmpty(); ) {
            require(ways.size() < MAX_WAYS && tape.length() < MAX_WAYS, Reason.TOO_MANY);
            CodePointSet alike = CaseRules.inRun(left.first(0), sharedFlags);
            // The JDK compares chars, so half a pair would match inside a pair. JDK 17 loses count of pairs if it
            // ignores case.
            require(
                    !alike.intersects(SURROGATES) && (anyFlags == 0 || alike.intersects(CodePointSet.BMP)),
                    Reason.OTHER);
            Node step = new Chars(chars.span(), left.intersect(alike));
            ways.add(Paths.of(state.withTape(tape + Character.toString(alike.first(0))), step));
            left = left.minus(alike);
        }
        return ways.isEmpty() ? Paths.of(state, chars) : Paths.firstOf(ways);
    }

    private Paths<State> unroll(Repeat loop, int count, State state, BitSet later) {
        if (count == loop.max()) {
            return Paths.of(state);
        }
        Summary body = summary(loop.body());
        if (!isOptional(loop)) {
            require(!body.groups.intersects(whole.references), Reason.OTHER);
            checkKeepsCapture(loop, state);
        }
        Paths<State> again = expand(loop.body(), state, count + 1 < loop.max() ? union(later, body.references) : later)
                .then(end ->
                        Objects.equals(end.tape, state.tape) ? Paths.of(end) : unroll(loop, count + 1, end, later));
        Paths<State> stop = Paths.of(state);
        return count < loop.min() ? again : Paths.firstOf(loop.greedy() ? List.of(again, stop) : List.of(stop, again));
    }

    /** The JDK may forget the capture in {@code (\1)*} if the text is empty, as {@link Repetitions} explains. */
    private void checkKeepsCapture(Repeat loop, State state) {
        if (loop.body() instanceof Group && loop.min() == 0) {
            BitSet references = summary(loop).references;
            require(references.isEmpty() || mayRead(loop.body(), state), Reason.OTHER);
        }
    }

    private static boolean mayRead(Node node, State state) {
        if (node instanceof Backreference reference) {
            return !state.texts.getOrDefault(reference.number(), "").isEmpty();
        }
        if (node instanceof Look || (node instanceof Repeat loop && loop.max() == 0)) {
            return false;
        }
        return node instanceof Chars || node.children().stream().anyMatch(child -> mayRead(child, state));
    }

    private void require(boolean holds, Reason reason) {
        if (!holds) {
            throw new BackreferenceRefusal(current, reason);
        }
    }

    private static BitSet union(BitSet first, BitSet second) {
        BitSet both = (BitSet) first.clone();
        both.or(second);
        return both;
    }
}
