package dev.regexc.processor.testing;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.check.AcceptedPath;
import dev.regexc.processor.check.AcceptedPath.Lookbehinds;
import dev.regexc.processor.codegen.JavaText;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.testing.Transcript.Hidden;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Compares generated matchers with {@code java.util.regex}, in every operation and every group. The matchers must always
 * agree with each other, on strings and on other texts.
 *
 * <p>A difference counts as one of the JDK's {@link Accidents} only if both sides are accounted for. Our answer must be
 * that of the {@link AcceptedPath}. The JDK's must be too, once lookbehinds are measured as it does, and but for the
 * groups that it may leak.
 */
public final class Oracle {
    private static final List<Function<String, CharSequence>> OTHER_TYPES =
            List.of(CharBuffer::wrap, StringBuilder::new);

    private static final int LONG_STREAM = 1200;
    private static final int LONG_TEXT = 500;
    private static final List<String> FILLERS = List.of("", "", " ", "\n", "~".repeat(40));

    private final double maxAccidents;
    private final double maxUnanswered;
    private final List<String> differences = new ArrayList<>();
    private long texts;
    private long matching;
    private long accidents;
    private long unanswered;

    /** An oracle for which the JDK must answer every case, and as we do. */
    public Oracle() {
        this(0, 0);
    }

    /** An oracle that allows these shares of the texts to meet an accident, and to be too much for the JDK. */
    public Oracle(double maxAccidents, double maxUnanswered) {
        this.maxAccidents = maxAccidents;
        this.maxUnanswered = maxUnanswered;
    }

    public void compare(ParsedPattern pattern, List<RegexMatcher> matchers, List<String> samples) {
        Pattern jdk = Pattern.compile(pattern.text(), pattern.flags());
        int known = differences.size();
        for (int i = 0; i < samples.size() && differences.size() == known; i++) {
            String text = samples.get(i);
            try {
                compare(pattern, jdk, matchers, text);
            } catch (CountingText.LimitExceeded | AcceptedPath.GaveUp | StackOverflowError e) {
                unanswered++;
            } catch (RuntimeException e) {
                throw new AssertionError(describe(pattern, text), e);
            }
        }
        if (matchers.size() > 1 && isLinear(pattern)) {
            compareOnLongText(pattern, matchers, samples);
        }
    }

    private static boolean isLinear(ParsedPattern pattern) {
        return Trees.find(pattern.root(), Node.Irregular.class::isInstance).isEmpty();
    }

    /**
     * Prefilters and batches serve only long texts, on which the JDK often hangs. So there the matchers, of which some
     * have no accelerators, answer for each other.
     */
    private void compareOnLongText(ParsedPattern pattern, List<RegexMatcher> matchers, List<String> samples) {
        Random random = new Random(texts);
        StringBuilder text = new StringBuilder();
        while (text.length() < LONG_TEXT) {
            String sample = samples.get(random.nextInt(samples.size()));
            text.append(sample, 0, Math.min(sample.length(), LONG_TEXT));
            text.append(FILLERS.get(random.nextInt(FILLERS.size())));
        }
        agreedAnswers(pattern, matchers, text.toString(), texts);
        compareStreams(pattern, matchers.get(0), text.toString(), texts);
    }

    private void compare(ParsedPattern pattern, Pattern jdk, List<RegexMatcher> matchers, String text) {
        long seed = texts++;
        Supplier<List<String>> ours = () -> agreedAnswers(pattern, matchers, text, seed);
        // What runs on the JDK is tried only once the JDK has finished.
        boolean linear = isLinear(pattern);
        List<String> early = linear ? ours.get() : null;
        List<String> expected = Transcript.of(jdk, limited(text), seed, Hidden.NOTHING);
        List<String> actual = linear ? early : ours.get();
        if (linear) {
            compareStreams(pattern, matchers.get((int) (seed % matchers.size())), text, seed);
        }
        if (linear) {
            compareHopelessTexts(pattern, jdk, matchers, text);
        }
        matching += matchers.get(0).find(text) ? 1 : 0;
        if (!linear) {
            require(pattern, text, "against the JDK", expected, actual);
        } else if (!expected.equals(actual)) {
            accountFor(pattern, matchers.get(0), text, seed, actual);
            accidents++;
        }
    }

    /** Every matcher reads the string, and they take turns to read a text of another type. */
    private List<String> agreedAnswers(ParsedPattern pattern, List<RegexMatcher> matchers, String text, long seed) {
        List<String> first = withoutOverflow(() -> Transcript.of(matchers.get(0), text, seed, Hidden.NOTHING));
        for (int i = 0; i < matchers.size(); i++) {
            int variant = i > 0 ? i : (int) (seed / 2 % matchers.size());
            CharSequence input =
                    i > 0 ? text : OTHER_TYPES.get((int) (seed % 2)).apply(text);
            require(
                    pattern,
                    text,
                    "variant " + variant + " on a " + input.getClass().getSimpleName(),
                    first,
                    withoutOverflow(() -> Transcript.of(matchers.get(variant), input, seed, Hidden.NOTHING)));
        }
        return first;
    }

    /** A reader gives the answers of the string. Some texts are repeated, so that the scanner has to drop a part. */
    private void compareStreams(ParsedPattern pattern, RegexMatcher matcher, String sample, long seed) {
        String text = seed % 11 == 0 && !sample.isEmpty() ? sample.repeat(1 + LONG_STREAM / sample.length()) : sample;
        require(pattern, text, "on a reader", Streams.ofString(matcher, text), Streams.ofReader(matcher, text, seed));
        if (matcher.matches(sample)) {
            String prefix = sample.substring(0, (int) (seed % (sample.length() + 1)));
            require(pattern, prefix, "couldMatch", List.of("true"), List.of("" + matcher.couldMatch(prefix)));
        }
    }

    /**
     * If the JDK fails without a look at the end of a text, no longer text can match. Its window for a lookbehind, and a
     * char that may be half of a pair, can hide such a look.
     */
    private void compareHopelessTexts(ParsedPattern pattern, Pattern jdk, List<RegexMatcher> matchers, String text) {
        Matcher attempt = jdk.matcher(limited(text));
        boolean plain = text.chars().noneMatch(c -> Character.isSurrogate((char) c))
                && Trees.find(pattern.root(), node -> node instanceof Node.Look look && look.behind())
                        .isEmpty();
        if (plain && !attempt.matches() && !attempt.hitEnd()) {
            for (RegexMatcher matcher : matchers) {
                require(pattern, text, "couldMatch", List.of("false"), List.of("" + matcher.couldMatch(text)));
            }
        }
    }

    private void accountFor(ParsedPattern pattern, RegexMatcher matcher, String text, long seed, List<String> ours) {
        List<String> accepted = acceptedPath(pattern, text, Lookbehinds.EXACT, seed, Hidden.NOTHING);
        require(pattern, text, "against the accepted path", accepted, Transcript.cursorLines(ours));

        Hidden hidden =
                new Hidden(Accidents.leakyGroups(pattern.written()), Accidents.looksBackToTextStart(pattern.root()));
        List<String> jdk = Transcript.of(Accidents.withoutLiteralSearch(pattern), limited(text), seed, hidden);
        List<String> measured = acceptedPath(pattern, text, Lookbehinds.AS_IN_THE_JDK, seed, hidden);
        if (measured.equals(acceptedPath(pattern, text, Lookbehinds.EXACT, seed, hidden))) {
            require(pattern, text, "against the JDK", jdk, Transcript.of(matcher, text, seed, hidden));
        } else {
            require(pattern, text, "the JDK against its lookbehind windows", Transcript.cursorLines(jdk), measured);
        }
    }

    private static List<String> acceptedPath(
            ParsedPattern pattern, String text, Lookbehinds lookbehinds, long seed, Hidden hidden) {
        AcceptedPath path = new AcceptedPath(pattern, text, lookbehinds, 10 * maxReads(text));
        return Transcript.of(path, pattern.groupCount(), text, seed, hidden);
    }

    private static CharSequence limited(String text) {
        return new CountingText(text, maxReads(text));
    }

    private static long maxReads(String text) {
        return 3_000_000 + 10_000L * text.length();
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
        if (accidents > maxAccidents * texts || unanswered > maxUnanswered * texts) {
            throw new AssertionError("too few plain comparisons in " + this);
        }
    }

    /** Texts that never match would prove nothing. */
    public void assertManyMatched() {
        if (2 * matching < texts) {
            throw new AssertionError("too few matches in " + this);
        }
    }

    @Override
    public String toString() {
        return "%d texts: %d with a match, %d with an accident of the JDK's, %d that the JDK could not finish"
                .formatted(texts, matching, accidents, unanswered);
    }
}
