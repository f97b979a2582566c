package dev.regexc.compiler;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.testing.RandomPatterns;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;

/** Any string compiles or is refused, as the JDK would have it. -Dregexc.patterns and -Dregexc.seed make a longer run. */
class CompilerFuzzTest {
    private static final int PATTERNS = Integer.getInteger("regexc.patterns", 3_000);
    private static final List<String> SPLINTERS = List.of(
            "(",
            ")",
            "[",
            "]",
            "\\",
            "{",
            "|",
            "&&",
            "(?<=",
            "(?>",
            "\\1",
            "\\Q",
            "\\E",
            "\\p{",
            "(?x)",
            "#",
            "\uD83D",
            "*",
            "+?",
            "{300}",
            "{0,2147483647}",
            "{99999999999}");

    private final Random random = new Random(Long.getLong("regexc.seed", 1));

    @Test
    void aDamagedPatternCompilesOrIsRefused() {
        RandomPatterns patterns = new RandomPatterns(random, true);
        int compiled = 0;
        for (int i = 0; i < PATTERNS; i++) {
            StringBuilder damaged = new StringBuilder(patterns.pattern());
            for (int edits = random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(damaged.length() + 1);
                damaged.replace(at, at + random.nextInt(2), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
            String pattern = damaged.toString();
            int flags = patterns.flags();
            compiled += assertDoesNotThrow(
                            () -> compiles(pattern, flags), () -> JavaText.literal(pattern) + " with flags " + flags)
                    ? 1
                    : 0;
        }
        assertTrue(compiled > PATTERNS / 4 && compiled < 9 * PATTERNS / 10, compiled + " compiled");
    }

    private static boolean compiles(String pattern, int flags) {
        try {
            RegexMatcher matcher = RegexCompiler.compile(pattern, flags);
            assertEquals(Pattern.compile(pattern, flags).matcher("").groupCount(), matcher.groupCount());
            assertEquals(matcher.find("ab 1\n"), matcher.findFirst("ab 1\n").isPresent());
            return true;
        } catch (UnsupportedPatternException e) {
            return false;
        } catch (PatternSyntaxException e) {
            assertThrows(PatternSyntaxException.class, () -> Pattern.compile(pattern, flags));
            assertTrue(e.getIndex() >= 0 && e.getIndex() <= pattern.length());
            return false;
        }
    }
}
