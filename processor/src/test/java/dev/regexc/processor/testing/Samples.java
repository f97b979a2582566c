package dev.regexc.processor.testing;

import dev.regexc.processor.syntax.CodePointSet;
import dev.regexc.processor.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Texts that match a pattern or nearly match it, made by walking its tree and then damaging some of the results. */
public final class Samples {
    private static final int MAX_LENGTH = 600;
    private static final List<String> NOISE = List.of(
            "a",
            "b",
            "c",
            "A",
            "1",
            "_",
            " ",
            " ",
            "-",
            "\n",
            "\r",
            "\r\n",
            "\u0085",
            "\u2028",
            "\u00E9",
            "\u0308",
            "\u212A",
            "\u4E2D",
            "\uD83D\uDE80",
            "\uD835\uDC00",
            "\uD834\uDD67",
            "\uD83D",
            "\uDE80");

    private final Node root;
    private final Random random;

    private Samples(Node root, Random random) {
        this.root = root;
        this.random = random;
    }

    public static List<String> of(Node root, int count, Random random) {
        Samples samples = new Samples(root, random);
        List<String> texts = new ArrayList<>(List.of(""));
        for (int i = 1; i < count; i++) {
            texts.add(samples.next(i % 4));
        }
        return texts;
    }

    private String next(int kind) {
        StringBuilder text = new StringBuilder();
        // Only a long run of matches makes a cursor collect them in batches.
        int most = random.nextInt(4) == 0 ? 16 : 4;
        for (int pieces = kind < 2 ? 1 : 1 + random.nextInt(most); pieces > 0 && text.length() < MAX_LENGTH; pieces--) {
            for (int noise = kind < 2 ? 0 : random.nextInt(random.nextInt(8) == 0 ? 24 : 3); noise > 0; noise--) {
                text.append(noise());
            }
            walk(root, text);
        }
        for (int edits = kind % 2 == 1 ? 0 : 1 + random.nextInt(2); edits > 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(2), random.nextBoolean() ? noise() : "");
        }
        return text.toString();
    }

    private String noise() {
        return NOISE.get(random.nextInt(random.nextBoolean() ? 3 : NOISE.size()));
    }

    private void walk(Node node, StringBuilder text) {
        if (node instanceof Node.Chars chars) {
            member(chars.set(), text);
        } else if (node instanceof Node.Alternation) {
            walk(node.children().get(random.nextInt(node.children().size())), text);
        } else if (node instanceof Node.Repeat loop) {
            long count = Math.min(loop.max(), (long) loop.min() + random.nextInt(random.nextInt(12) == 0 ? 40 : 4));
            for (int i = 0; i < count && (i < loop.min() || text.length() < MAX_LENGTH); i++) {
                walk(loop.body(), text);
            }
        } else if (!(node instanceof Node.Look look) || random.nextInt(look.negated() ? 6 : 2) == 0) {
            node.children().forEach(child -> walk(child, text));
        }
    }

    private void member(CodePointSet set, StringBuilder text) {
        for (int tries = random.nextInt(4); tries > 0; tries--) {
            int c = random.nextBoolean() ? noise().codePointAt(0) : ' ' + random.nextInt(95);
            if (set.contains(c)) {
                text.appendCodePoint(c);
                return;
            }
        }
        if (!set.isEmpty()) {
            int range = random.nextInt(random.nextBoolean() ? Math.min(4, set.rangeCount()) : set.rangeCount());
            text.appendCodePoint(random.nextBoolean() ? set.first(range) : set.last(range));
        }
    }
}
