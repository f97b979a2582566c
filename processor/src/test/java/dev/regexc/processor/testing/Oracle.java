package dev.regexc.processor.testing;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.codegen.JavaText;
import dev.regexc.processor.syntax.ParsedPattern;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Compares generated matchers with {@code java.util.regex}, in every operation and every group.
 *
 * <p>A difference counts as one of the JDK's {@link Accidents} only if the pattern has that accident's shape, all else is
 * the same, and the answer is that of the {@link AcceptedPath}. The matchers must always agree with each other, on
 * strings and on other texts.
 */
public final class Oracle {
    private static final long MAX_READS = 3_000_000;
    private static final BitSet NOTHING_HIDDEN = new BitSet();

    private final List<String> differences = new ArrayList<>();
    private long texts;
    private long matching;
    private long accidents;
    private long unanswered;

    public void compare(ParsedPattern pattern, List<RegexMatcher> matchers, List<String> samples) {
        Pattern jdk = Pattern.compile(pattern.text(), pattern.flags());
        int known = differences.size();
        for (int i = 0; i < samples.size() && differences.size() == known; i++) {
            String text = samples.get(i);
            try {
                compare(pattern, jdk, matchers, text);
            } catch (CountingText.LimitExceeded | StackOverflowError e) {
                unanswered++;
            } catch (RuntimeException e) {
                throw new AssertionError(describe(pattern, text), e);
            }
        }
    }

    private void compare(ParsedPattern pattern, Pattern jdk, List<RegexMatcher> matchers, String text) {
        long seed = texts++;
        Supplier<CharSequence> limited = () -> new CountingText(text, MAX_READS);
        List<String> expected = Transcript.of(jdk, limited.get(), seed, NOTHING_HIDDEN);
        RegexMatcher first = matchers.get(0);
        List<String> actual = withoutOverflow(() -> Transcript.of(first, text, seed, NOTHING_HIDDEN));
        matching += first.find(text) ? 1 : 0;
        for (int i = 0; i < 2 * matchers.size() - 1; i++) {
            RegexMatcher matcher = matchers.get((i + 1) / 2);
            CharSequence input = i % 2 == 0 ? CharBuffer.wrap(text) : text;
            String where =
                    "variant " + (i + 1) / 2 + " on a " + input.getClass().getSimpleName();
            require(
                    pattern,
                    text,
                    where,
                    actual,
                    withoutOverflow(() -> Transcript.of(matcher, input, seed, NOTHING_HIDDEN)));
        }
        if (expected.equals(actual)) {
            return;
        }
        accidents++;
        if (!Accidents.affectSpans(pattern.root(), text)) {
            BitSet leaky = Accidents.leakyGroups(pattern.root());
            require(
                    pattern,
                    text,
                    "against the JDK",
                    Transcript.of(jdk, limited.get(), seed, leaky),
                    Transcript.of(first, text, seed, leaky));
        }
        List<String> ours = first.findAll(text)
                .map(match -> IntStream.range(0, 2 * match.groupCount() + 2)
                        .mapToObj(slot -> slot % 2 == 0 ? match.start(slot / 2) : match.end(slot / 2))
                        .toList()
                        .toString())
                .toList();
        require(pattern, text, "against the accepted path", new AcceptedPath(pattern, limited.get()).findAll(), ours);
    }

    /** Only the JDK may overflow its stack. */
    private static List<String> withoutOverflow(Supplier<List<String>> ours) {
        try {
            return ours.get();
        } catch (StackOverflowError e) {
            throw new IllegalStateException(e);
        }
    }

    private void require(ParsedPattern pattern, String text, String where, List<String> expected, List<String> actual) {
        if (!expected.equals(actual)) {
            int line = 0;
            while (line < Math.min(expected.size(), actual.size()) - 1
                    && expected.get(line).equals(actual.get(line))) {
                line++;
            }
            differences.add("%s, %s%n  expected %s%n  but was  %s"
                    .formatted(describe(pattern, text), where, from(expected, line), from(actual, line)));
        }
    }

    private static String from(List<String> lines, int line) {
        return JavaText.literal(line < lines.size() ? lines.get(line) : "nothing");
    }

    private static String describe(ParsedPattern pattern, String text) {
        return JavaText.literal(pattern.text()) + " (flags " + pattern.flags() + ") on " + JavaText.literal(text);
    }

    public void assertNoDifferences() {
        if (!differences.isEmpty()) {
            List<String> shortest = differences.stream()
                    .sorted((a, b) -> a.length() - b.length())
                    .limit(15)
                    .toList();
            throw new AssertionError(differences.size() + " differences, such as:\n" + String.join("\n", shortest));
        }
    }

    /** Texts that never match would prove nothing. */
    public void assertManyMatched() {
        if (2 * matching < texts) {
            throw new AssertionError("too few matches in " + this);
        }
    }

    public long accidents() {
        return accidents;
    }

    @Override
    public String toString() {
        return "%d texts: %d with a match, %d with an accident of the JDK's, %d that the JDK could not finish"
                .formatted(texts, matching, accidents, unanswered);
    }
}
