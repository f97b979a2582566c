package dev.regexc.compiler.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each set that the parser works out holds the code points that the JDK matches. */
class ClassMembershipTest {
    private static final int[] CASED = IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> c < 0x100 || Character.toUpperCase(c) != c || Character.toLowerCase(c) != c)
            .toArray();

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".",
                "\\h",
                "\\V",
                "\\s",
                "\\W",
                "(?U)\\w",
                "(?U)[\\d\\s]",
                "\\pL",
                "\\p{Cs}",
                "\\p{Cn}",
                "\\p{Co}",
                "(?i)\\P{Lu}",
                "(?iU)\\p{Upper}",
                "(?iu)\\p{IsGreek}",
                "\\p{InSupplementary_Private_Use_Area_A}",
                "\\p{IsNoncharacter_Code_Point}",
                "\\p{javaJavaIdentifierPart}",
                "(?iu)[a-z]",
                "(?iu)[^A-Z]",
                "(?iu)[\\xDF-\\xDF]",
                "(?i)[Z-a]",
                "[\\p{L}&&[^\\p{IsLatin}]]"
            })
    void overAllCodePoints(String pattern) throws PatternException {
        Matcher jdk = Pattern.compile(pattern).matcher("");
        assertEquals(CodePointSet.matching(c -> jdk.reset(Character.toString(c)).matches()), set(pattern));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?i)%s", "(?iu)%s", "(?iu)[%s]", "(?iu)%s-"})
    void caseRules(String template) throws PatternException {
        String suffix = template.endsWith("-") ? "-" : "";
        for (int c : CASED) {
            if (c < 0x250 || c % 16 == 0 || Character.isTitleCase(c) || (c >= 0x2126 && c <= 0x212B)) {
                String pattern = template.formatted("\\x{" + Integer.toHexString(c) + "}");
                assertAgrees(pattern, suffix, CASED);
            }
        }
    }

    @Test
    void randomClasses() throws PatternException {
        String[] tokens = "a b c K - - ^ & && && [ [ [^ ] ] ] \\d \\v \\w \\u0100 \\Q]\\E a-c \t #\n".split(" ", -1);
        int[] sample = IntStream.rangeClosed(0, 0x101).toArray();
        Random random = new Random(1);
        int compared = 0;
        for (int i = 0; i < 30_000; i++) {
            StringBuilder text = new StringBuilder(i % 3 == 0 ? "(?xiu)[" : "[");
            random.ints(random.nextInt(9), 0, tokens.length).forEach(token -> text.append(tokens[token]));
            String pattern = text + "]";
            if (ParserFuzzer.jdkAccepts(pattern, 0) && Parser.parse(pattern, 0).root() instanceof Node.Chars) {
                assertAgrees(pattern, "", sample);
                compared++;
            }
        }
        assertTrue(compared > 5000, "compared only " + compared);
    }

    private static void assertAgrees(String pattern, String suffix, int[] codePoints) throws PatternException {
        Matcher jdk = Pattern.compile(pattern).matcher("");
        CodePointSet set = set(pattern);
        for (int c : codePoints) {
            assertEquals(
                    jdk.reset(Character.toString(c) + suffix).matches(), set.contains(c), () -> pattern + " on " + c);
        }
    }

    private static CodePointSet set(String pattern) throws PatternException {
        Node root = Parser.parse(pattern, 0).root();
        return ((Node.Chars) (root instanceof Node.Concat ? root.children().get(0) : root)).set();
    }
}
