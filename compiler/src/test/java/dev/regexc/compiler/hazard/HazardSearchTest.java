package dev.regexc.compiler.hazard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.Plans;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazardSearchTest {
    /** The judge is slow. -Dregexc.stride=1 gives it every pattern of the corpus. */
    private static final int STRIDE = Integer.getInteger("regexc.stride", 6);

    private static HazardSearch.Result search(String pattern, Call call) {
        return HazardSearch.run(Plans.parse(pattern, 0), Set.of(call));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            \\s+$ :: FIND :: quadratic time :: \\s+
            <b>.*?</b> :: FIND :: quadratic time :: .*?
            (?<=<b>).*(?=</b>) :: FIND :: quadratic time :: .*
            \\b[\\w.]+@ :: FIND :: quadratic time :: [\\w.]+
            (?m)^\\s*x :: FIND :: quadratic time :: \\s*
            a*b|a :: FIND_ALL :: quadratic time :: a*
            id=\\d+\\.?\\d*; :: LOOKING_AT :: quadratic time :: \\d+ \\d*
            \\w*a\\w*a\\w*! :: MATCHES :: cubic time :: \\w* \\w* \\w*
            (\\w+\\s?)+?! :: MATCHES :: exponential time :: (\\w+\\s?)+?
            (a|aa)+\\1b :: MATCHES :: exponential time :: (a|aa)+
            (?:\\w|\\d){1,100}! :: MATCHES :: exponential time :: (?:\\w|\\d){1,100}
            ^\\d+(_+\\d+)+$ :: MATCHES :: stack overflow :: (_+\\d+)+
            (?<!\\d+,)-x|y :: FIND :: cubic time :: \\d+
            "(?:\\\\.|[^"\\\\])*" :: MATCHES :: stack overflow :: (?:\\\\.|[^"\\\\])*
            """)
    void aHazardHasItsKindItsLoopsAndATextThatReplays(String pattern, Call call, String harm, String loops) {
        Hazard hazard = search(pattern, call).worst().orElseThrow();
        assertTrue(hazard.summary().startsWith(harm + " in " + call.method()), hazard::toString);
        assertEquals(
                loops,
                hazard.loops().stream()
                        .map(span -> pattern.substring(span.start(), span.end()))
                        .collect(Collectors.joining(" ")));
        assertTrue(call == Call.FIND_ALL || replays(Pattern.compile(pattern), hazard), hazard::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            \\s+$ :: MATCHES
            \\w+ :: FIND_ALL
            \\b\\w+@ :: FIND
            a*b|a :: FIND
            .{1,2000}x :: FIND
            (?:\\w|\\d){1,25}! :: MATCHES
            (?:ab)* :: MATCHES
            "(?:\\\\.|[^"\\\\])*+" :: MATCHES
            """)
    void whatTheJdkCopesWithIsNoHazard(String pattern, Call call) {
        HazardSearch.Result result = search(pattern, call);
        assertEquals(Optional.empty(), result.worst());
        assertFalse(result.gaveUp());
        assertEquals(pattern.startsWith("\\b"), result.slowOnMarks());
    }

    @Test
    void theLengthIsThatForABillionReads() {
        // From each of n starts the JDK reads the rest, and then a few chars for each one that it gives back.
        assertEquals(
                44_721.0,
                (double) search("a+b", Call.FIND).worst().orElseThrow().chars(),
                15_000);
        assertEquals(
                30.0,
                (double)
                        search("(?:a|a)+?b", Call.MATCHES).worst().orElseThrow().chars(),
                3);
    }

    private static boolean replays(Pattern pattern, Hazard hazard) {
        Judge judge = new Judge(pattern);
        boolean whole = hazard.call() == Call.MATCHES;
        int pumps = (int) (hazard.chars() / hazard.attack().pump().length());
        return hazard.kind() == Hazard.Kind.OVERFLOW
                ? judge.overflows(hazard.attack().text(8 * pumps), whole)
                : judge.isSuperlinear(hazard.attack(), whole)
                        && judge.readsMoreThan(20_000_000, hazard.attack().text(pumps), whole);
    }

    @Test
    @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
    void itFindsWhatAnIndependentSearchFindsInRealPatterns() {
        List<String> missed = new CopyOnWriteArrayList<>();
        List<String> unproven = new CopyOnWriteArrayList<>();
        AtomicInteger found = new AtomicInteger();
        AtomicInteger judged = new AtomicInteger();
        List<Corpus.Entry> entries = Corpus.read("real-world");
        IntStream.range(0, entries.size())
                .filter(i -> i % STRIDE == 0)
                .parallel()
                .mapToObj(entries::get)
                .forEach(entry -> {
                    ParsedPattern parsed = Plans.parse(entry.pattern(), entry.flags());
                    Pattern jdk = Pattern.compile(entry.pattern(), entry.flags());
                    HazardSearch.Result result = HazardSearch.run(parsed, Call.USUAL);
                    Optional<Hazard> hazard = result.worst();
                    Optional<Attack> attack = new Judge(jdk).attack(parsed.root());
                    found.addAndGet(hazard.isPresent() ? 1 : 0);
                    judged.addAndGet(attack.isPresent() ? 1 : 0);
                    attack.filter(any -> hazard.isEmpty()
                                    && !(result.slowOnMarks() && any.pump().matches("\\p{Mn}+")))
                            .ifPresent(any ->
                                    missed.add(JavaText.literal(entry.pattern()) + " on " + any.expression(100)));
                    hazard.filter(claim -> !replays(jdk, claim))
                            .ifPresent(claim -> unproven.add(JavaText.literal(entry.pattern()) + ": " + claim));
                });
        System.out.printf(
                "The audit finds %s patterns, and misses %d of the judge's %s.%n", found, missed.size(), judged);
        assertEquals(List.of(), unproven);
        assertTrue(judged.get() > 50 && missed.size() <= 0.05 * judged.get(), () -> String.join("\n", missed));
    }
}
