package dev.regexc.processor.matching;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.testing.Matchers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An assertion that waits for more text must not hide that the rest of the pattern has failed. */
class CouldMatchTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " :: ", textBlock = """
            ^(?!.*\\.\\.)[a-z.]{1,64}@[a-z.]{1,255}$ :: a.b@c. :: '# #' :: a..
            (?=.*\\d)(?!.*(\\w)\\1\\1)\\w{8,200} :: aab :: ab! :: baaa
            (?!a*b)(?=a*c)[a-c]+ :: aa :: ad :: aab
            (?!(?!.*z)x)[a-z]+ :: xy :: x1 :: 1
            a\\b(?=.*!)[ !]{0,200} :: 'a ' :: 'a ?' :: ab
            """)
    void aTextThatCannotBeCompletedIsRefused(String pattern, String hopeful, String wrongChar, String forbidden) {
        for (RegexMatcher matcher : Matchers.variants(pattern)) {
            assertTrue(matcher.couldMatch(hopeful));
            assertFalse(matcher.couldMatch(wrongChar));
            assertFalse(matcher.couldMatch(forbidden));
        }
    }
}
