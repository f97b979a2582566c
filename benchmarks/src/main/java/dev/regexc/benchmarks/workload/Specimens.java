package dev.regexc.benchmarks.workload;

import dev.regexc.compiler.syntax.CodePointSet;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * Makes texts that are likely to match a pattern, by a random walk over its syntax. Assertions and backreferences are
 * passed over, so a caller that must be sure asks the JDK. The same pattern always gives the same texts.
 */
final class Specimens {
    private static final CodePointSet LETTERS = CodePointSet.range('a', 'z');
    private static final CodePointSet PRINTABLE = CodePointSet.range(' ', '~');
    private static final int USUAL_REPEATS = 5;
    private static final int PUMP_CHARS = 50;
    private static final int MAX_CHARS = 20_000;

    private final Node root;
    private final Random random;
    private int turnStart;
    private int turnEnd;

    /** Throws {@link IllegalArgumentException} if regexc cannot parse the pattern. */
    Specimens(Expression expression) {
        try {
            root = Parser.parse(expression.pattern(), expression.flags()).root();
        } catch (PatternException e) {
            throw new IllegalArgumentException(e);
        }
        random = new Random(expression.pattern().hashCode());
    }

    /** A text in which every loop runs a few times. */
    String next() {
        return next(0);
    }

    /** A text whose loops are stretched towards a length, as far as their bounds allow. */
    String next(int length) {
        StringBuilder text = new StringBuilder();
        turnStart = 0;
        turnEnd = 0;
        append(root, length, text);
        return text.toString();
    }

    /** A text cut before and after its longest turn of a loop without a bound, if the walk went through one. */
    Optional<List<String>> nextPump() {
        String text = next(PUMP_CHARS);
        List<String> parts =
                List.of(text.substring(0, turnStart), text.substring(turnStart, turnEnd), text.substring(turnEnd));
        return turnEnd > turnStart ? Optional.of(parts) : Optional.empty();
    }

    private void append(Node node, int length, StringBuilder text) {
        if (node instanceof Node.Chars chars) {
            appendMember(chars.set(), text);
        } else if (node instanceof Node.Alternation) {
            append(node.children().get(random.nextInt(node.children().size())), length, text);
        } else if (node instanceof Node.Repeat repeat) {
            appendRepeats(repeat, length, text);
        } else if (!(node instanceof Node.Look)) {
            List<Node> parts = node.children();
            long stretching = length == 0
                    ? 1
                    : parts.stream().filter(Specimens::stretches).count();
            int share = length / (int) Math.max(1, stretching);
            parts.forEach(part -> append(part, share, text));
        }
    }

    private void appendRepeats(Node.Repeat repeat, int length, StringBuilder text) {
        int count = repeat.min() + random.nextInt(Math.min(repeat.max() - repeat.min(), USUAL_REPEATS) + 1);
        int start = text.length();
        int inner = repeat.max() <= USUAL_REPEATS ? length / Math.max(1, repeat.max()) : 0;
        for (int i = 0; i < Math.min(repeat.max(), MAX_CHARS) && text.length() < MAX_CHARS; i++) {
            if (i >= count && (text.length() - start >= length || i >= length)) {
                break;
            }
            int before = text.length();
            append(repeat.body(), inner, text);
            if (repeat.max() == Node.Repeat.UNBOUNDED && text.length() - before > turnEnd - turnStart) {
                turnStart = before;
                turnEnd = text.length();
            }
        }
    }

    private static boolean stretches(Node node) {
        return (node instanceof Node.Repeat repeat && repeat.max() > USUAL_REPEATS)
                || (!(node instanceof Node.Look) && node.children().stream().anyMatch(Specimens::stretches));
    }

    /** Favours what real texts are made of: letters, then the rest of ASCII. */
    private void appendMember(CodePointSet set, StringBuilder text) {
        CodePointSet favoured = random.nextInt(4) == 0 ? PRINTABLE : LETTERS;
        CodePointSet choices = set.intersects(favoured)
                ? set.intersect(favoured)
                : set.intersects(PRINTABLE) ? set.intersect(PRINTABLE) : set;
        if (choices.isEmpty()) {
            return;
        }
        int index = random.nextInt(choices.size());
        int range = 0;
        for (; index > choices.last(range) - choices.first(range); range++) {
            index -= choices.last(range) - choices.first(range) + 1;
        }
        text.appendCodePoint(choices.first(range) + index);
    }
}
