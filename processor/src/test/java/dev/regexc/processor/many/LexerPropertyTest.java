package dev.regexc.processor.many;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.plan.LexerPlanner;
import dev.regexc.compiler.plan.Member;
import dev.regexc.compiler.plan.Options;
import dev.regexc.compiler.testing.CountingText;
import dev.regexc.compiler.testing.Plans;
import dev.regexc.processor.many.Enums.Grammar;
import dev.regexc.processor.many.Enums.Rule;
import dev.regexc.processor.many.Tokens.Token;
import dev.regexc.processor.testing.Matchers;
import java.io.IOException;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Lexers, compiled in every variant, against a loop over {@code Pattern}s: in memory, and on readers with random cuts. */
class LexerPropertyTest {
    private static final String ANY = "(?s).";

    /** Each looks at text outside its token in another way. */
    private static final List<Grammar> AWKWARD = List.of(
            Grammar.of(" ", "(?m)^a+", "\\bb\\b", "c$", "\\Aa", "(?m).$", ANY),
            Grammar.of("", "(?<=a[bc ]{0,9})c", "a(?=[ab]*c)", "\\Gb(?<!ab)", "[ab]*a[ab]{16}", ANY),
            Grammar.of("\\r", "a", "a*b", "(?:aa)*c", "\\x{1F680}+!", ANY));

    private final RandomRules rules = new RandomRules();
    private final Random random = rules.random();

    @Test
    void randomLexersGiveTheAnswersOfALoop() throws IOException {
        List<Grammar> grammars = Stream.concat(
                        AWKWARD.stream(), Stream.generate(this::grammar).limit(RandomRules.ENUMS))
                .toList();
        List<List<RegexLexer<?>>> variants = Matchers.VARIANTS.stream()
                .map(options -> Enums.lexers(grammars, options))
                .toList();
        int tokens = 0;
        for (int i = 0; i < grammars.size(); i++) {
            int index = i;
            List<String> texts = rules.texts(grammars.get(i).rules());
            // A long text makes a scanner drop what it has passed.
            String all = String.join("", texts);
            texts.add(all.repeat(1 + 3000 / (1 + all.length())));
            tokens += compare(
                    grammars.get(i),
                    variants.stream()
                            .<RegexLexer<?>>map(lexers -> lexers.get(index))
                            .toList(),
                    texts);
        }
        assertTrue(tokens > 500 * grammars.size(), "too few tokens: " + tokens);
    }

    @Test
    void rulesOnTheJdkMixWithOthersButRefuseAReader() {
        Grammar grammar = Grammar.of(" ", "(\\W+)a.*?\\1", "(?<=x)(\\w+)\\1", "(?=!)(b*)\\1", "\\w", "[^!]");
        RegexLexer<?> lexer = Enums.lexers(List.of(grammar), Options.DEFAULT).get(0);
        for (String text : List.of("'a\"b' \"a", "xaa aa", "a!", "xbb 'aq' ".repeat(40))) {
            assertEquals(Tokens.expected(grammar, text), Tokens.of(lexer.cursor(text)));
        }
        assertThrows(UnsupportedOperationException.class, () -> lexer.scan(new StringReader("")));
    }

    private Grammar grammar() {
        List<Rule> all = new ArrayList<>(rules.rules(true));
        if (random.nextInt(4) != 0) {
            all.add(Rule.of(ANY, 0));
        }
        return new Grammar(all, List.of("", "\\s+", "[^ab]{1,2}").get(random.nextInt(3)));
    }

    /** Returns the number of tokens. */
    private int compare(Grammar grammar, List<RegexLexer<?>> variants, List<String> texts) throws IOException {
        List<TokenCursor<?>> cursors =
                variants.stream().<TokenCursor<?>>map(lexer -> lexer.cursor("")).toList();
        Set<Integer> losers = losers(grammar);
        int tokens = 0;
        for (String text : texts) {
            List<Token> expected;
            try {
                expected = Tokens.expected(grammar, text);
            } catch (CountingText.LimitExceeded | StackOverflowError tooHardForTheJdk) {
                continue;
            }
            tokens += expected.size();
            expected.forEach(token ->
                    assertFalse(losers.contains(token.rule()), () -> token + " won despite a warning:\n" + grammar));
            for (int i = 0; i < variants.size(); i++) {
                int variant = i;
                RegexLexer<?> lexer = variants.get(i);
                Supplier<String> where =
                        () -> "variant %d of%n%s%non %s".formatted(variant, grammar, JavaText.literal(text));
                assertSame(expected, Tokens.of(lexer.cursor(text)), "cursor", where);
                assertSame(expected, Tokens.of(cursors.get(i).reset(CharBuffer.wrap(text))), "used cursor", where);
                for (int most : new int[] {1, 5, 2000}) {
                    CutReader in = new CutReader(text, () -> 1 + random.nextInt(most));
                    assertSame(expected, Tokens.of(lexer.scan(in)), "reads of up to " + most, where);
                }
            }
        }
        return tokens;
    }

    /** The rules of which the build says that they can never win. */
    private static Set<Integer> losers(Grammar grammar) {
        List<Member> members = new ArrayList<>();
        for (Rule rule : grammar.rules()) {
            members.add(
                    new Member(members.size(), rule.text(), Plans.plan(rule.text(), rule.flags(), RandomRules.QUICK)));
        }
        return LexerPlanner.plan(members.size(), members, Options.DEFAULT)
                .warnings()
                .keySet();
    }

    /** Shows only the first difference. */
    private static void assertSame(List<Token> expected, List<Token> actual, String how, Supplier<String> where) {
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            assertEquals(expected.get(i), actual.get(i), () -> how + ", " + where.get());
        }
        assertEquals(expected.size(), actual.size(), () -> how + ", " + where.get());
    }
}
