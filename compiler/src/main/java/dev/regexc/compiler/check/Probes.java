package dev.regexc.compiler.check;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Texts that lead a pattern to one of its parts, made by random walks over its tree. The seed is fixed. */
final class Probes {
    static final CodePointSet SUPPLEMENTARY = CodePointSet.BMP.complement();
    static final CodePointSet LOW_SURROGATES =
            CodePointSet.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);

    private static final int COUNT = 200;
    private static final int MAX_LENGTH = 2_000;
    private static final int ROCKET = 0x1F680;

    /** Where to take a member of a class from, the most readable first. */
    private static final List<CodePointSet> READABLE = List.of(
            CodePointSet.range('a', 'z'),
            CodePointSet.range('0', '9'),
            CodePointSet.range(' ', '~'),
            CodePointSet.range(Character.MIN_SURROGATE, Character.MAX_SURROGATE).complement(),
            CodePointSet.ALL);

    private final Node target;
    private final Random random = new Random(1);
    private final StringBuilder text = new StringBuilder();

    /** How many in four of the classes in the target get a surrogate pair, if they can. */
    private int pairShare;

    private Probes(Node target) {
        this.target = target;
    }

    /** The first half of them have as few surrogate pairs as the pattern allows. */
    static Stream<String> of(Node root, Node target) {
        Probes probes = new Probes(target);
        return Stream.iterate(0, i -> i < COUNT, i -> i + 1).map(i -> probes.next(root, i));
    }

    private String next(Node root, int index) {
        text.setLength(0);
        pairShare = index < COUNT / 2 ? 0 : 2 + index % 3;
        walk(root, false);
        return text.toString();
    }

    private void walk(Node node, boolean inTarget) {
        boolean inside = inTarget || node.equals(target);
        if (node instanceof Node.Chars chars) {
            member(chars.set(), inside && random.nextInt(4) < pairShare);
        } else if (node instanceof Node.Alternation) {
            Node any = node.children().get(random.nextInt(node.children().size()));
            walk(
                    node.children().stream()
                            .filter(this::leadsToTarget)
                            .findFirst()
                            .orElse(any),
                    inside);
        } else if (node instanceof Node.Repeat loop) {
            int count = Math.min(count(loop, inside), MAX_LENGTH);
            for (int i = 0; i < count && text.length() < MAX_LENGTH; i++) {
                walk(loop.body(), inside);
            }
        } else if (node instanceof Node.Look look) {
            look(look, inside);
        } else {
            node.children().forEach(child -> walk(child, inside));
        }
    }

    private boolean leadsToTarget(Node node) {
        return node.span().start() <= target.span().start()
                && target.span().end() <= node.span().end();
    }

    private int count(Node.Repeat loop, boolean inTarget) {
        int least = Math.max(loop.min(), leadsToTarget(loop) ? 1 : 0);
        int more = random.nextInt(3);
        if (inTarget && random.nextInt(4) == 0) {
            more = loop.max() == Node.Repeat.UNBOUNDED ? 1 << random.nextInt(8) : loop.max();
        }
        return (int) Math.min(loop.max(), (long) least + more);
    }

    /** What a lookbehind sees may be text of its own, or the end of what has matched so far. */
    private void look(Node.Look look, boolean inTarget) {
        if (leadsToTarget(look) || (!look.negated() && random.nextBoolean())) {
            if (look.behind() && !text.isEmpty() && random.nextBoolean()) {
                int kept = random.nextInt(text.codePointCount(0, text.length()));
                text.setLength(text.offsetByCodePoints(0, kept));
            }
            walk(look.body(), inTarget);
        }
    }

    private void member(CodePointSet set, boolean asPair) {
        if (asPair && set.intersects(LOW_SURROGATES) && (!set.intersects(SUPPLEMENTARY) || random.nextBoolean())) {
            // A pair that is not in the class may still end in a char that is.
            CodePointSet halves = set.intersect(LOW_SURROGATES);
            char low = halves.contains(Character.lowSurrogate(ROCKET))
                    ? Character.lowSurrogate(ROCKET)
                    : (char) halves.first(0);
            CodePointSet outside = SUPPLEMENTARY.minus(set);
            if (outside.isEmpty() || outside.contains(ROCKET)) {
                text.append(Character.highSurrogate(ROCKET)).append(low);
            } else {
                text.appendCodePoint(outside.first(0));
            }
        } else if (asPair && set.intersects(SUPPLEMENTARY)) {
            text.appendCodePoint(
                    set.contains(ROCKET) ? ROCKET : set.intersect(SUPPLEMENTARY).first(0));
        } else {
            READABLE.stream()
                    .skip(random.nextInt(4) == 0 ? random.nextInt(3) : 0)
                    .map(set::intersect)
                    .filter(members -> !members.isEmpty())
                    .findFirst()
                    .ifPresent(members -> text.appendCodePoint(members.first(0)));
        }
    }
}
