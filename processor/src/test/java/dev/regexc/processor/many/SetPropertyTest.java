package dev.regexc.processor.many;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexSet;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.testing.Corpus;
import dev.regexc.compiler.testing.CountingText;
import dev.regexc.processor.many.Enums.Rule;
import dev.regexc.processor.testing.Matchers;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Sets, compiled in every variant, against a loop over {@code Pattern}s. */
class SetPropertyTest {
    private static final long MAX_READS = 1_000_000;

    @Test
    void randomSetsGiveTheAnswersOfALoop() {
        RandomRules random = new RandomRules();
        List<List<Rule>> sets = new ArrayList<>(Stream.generate(() -> random.rules(false))
                .limit(RandomRules.ENUMS)
                .toList());
        // A member without a table of its own, and one that is only half a pair.
        sets.add(Stream.of("[ab]*a[ab]{20}", "\\uDE80", "(?iu)k\u00E9", "ab")
                .map(text -> Rule.of(text, 0))
                .toList());
        List<List<RegexSet<?>>> variants = Matchers.VARIANTS.stream()
                .map(options -> Enums.sets(sets, options))
                .toList();
        int found = 0;
        for (int i = 0; i < sets.size(); i++) {
            int index = i;
            found += compare(
                    sets.get(i),
                    variants.stream().<RegexSet<?>>map(all -> all.get(index)).toList(),
                    random.texts(sets.get(i)));
        }
        assertTrue(found > 10 * sets.size(), "too few matches: " + found);
    }

    @Test
    void aSetMayMixBacktrackingMembersWithOthers() {
        List<Rule> members = Stream.of("(a+)b\\1", "ab", "(.+)\\1", "\\w+")
                .map(text -> Rule.of(text, 0))
                .toList();
        List<String> texts = List.of("", "aba", "aaba", "ab", "--", "-", "xaabaay");
        assertEquals(5, compare(members, Enums.sets(List.of(members), Options.DEFAULT), texts));
    }

    @Test
    @EnabledIfSystemProperty(named = Corpus.PROPERTY, matches = ".+")
    void allUserAgentsAreOneSet() {
        List<Corpus.Entry> entries = Corpus.read("user-agents");
        List<Rule> members = entries.stream()
                .map(entry -> Rule.of(entry.pattern(), entry.flags()))
                .toList();
        List<String> texts = entries.stream()
                .flatMap(entry -> entry.inputs().stream())
                .distinct()
                .toList();
        assertTrue(compare(members, Enums.sets(List.of(members), Options.DEFAULT), texts) > texts.size() / 2);
    }

    /** Returns in how many of the texts some member occurs. */
    private static int compare(List<Rule> members, List<RegexSet<?>> variants, List<String> texts) {
        int found = 0;
        for (String text : texts) {
            List<Integer> matching;
            List<Integer> occurring;
            try {
                matching = loop(members, text, Matcher::matches);
                occurring = loop(members, text, Matcher::find);
            } catch (CountingText.LimitExceeded | StackOverflowError tooHardForTheJdk) {
                continue;
            }
            found += occurring.isEmpty() ? 0 : 1;
            var expected = List.of(first(matching), matching, first(occurring), occurring);
            for (RegexSet<?> set : variants) {
                for (CharSequence input : List.of(text, CharBuffer.wrap(text))) {
                    assertEquals(
                            expected,
                            List.of(
                                    ordinals(set.firstMatching(input)), ordinals(set.allMatching(input)),
                                    ordinals(set.firstOccurring(input)), ordinals(set.allOccurring(input))),
                            () -> "variant %d of%n%s%non %s"
                                    .formatted(
                                            variants.indexOf(set), Enums.constants(members), JavaText.literal(text)));
                }
            }
        }
        return found;
    }

    private static List<Integer> loop(List<Rule> members, String text, Predicate<Matcher> test) {
        return IntStream.range(0, members.size())
                .filter(i -> test.test(members.get(i).jdk().matcher(new CountingText(text, MAX_READS))))
                .boxed()
                .toList();
    }

    private static List<Integer> first(List<Integer> all) {
        return all.subList(0, Math.min(1, all.size()));
    }

    private static List<Integer> ordinals(Optional<? extends Enum<?>> member) {
        return member.stream().map(Enum::ordinal).toList();
    }

    private static List<Integer> ordinals(Set<? extends Enum<?>> members) {
        return members.stream().map(Enum::ordinal).toList();
    }
}
