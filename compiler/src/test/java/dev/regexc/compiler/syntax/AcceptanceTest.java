package dev.regexc.compiler.syntax;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Random strings of syntax are accepted exactly when the JDK accepts them. */
class AcceptanceTest {
    private static final String[] TOKENS =
            ("a~b~g~x~0~1~7~,~-~^~$~.~|~&~&&~:~=~!~<~>~ ~ ~#~\n~\r~\0~\u2028~\uD83D~\uDE80~\u00DF~"
                            + "(~(~)~)~)~(?~(?:~(?=~(?<=~(?<!~(?>~(?<a>~(?x)~(?-x)~(?d)~(?i~[~[~[^~]~]~]~?~*~+~{~}~{2}~{1,~{0,3}~"
                            + "\\~\\Q~\\E~\\0~\\1~\\b~\\c~\\d~\\v~\\k~\\k<a>~\\p~\\pL~\\p{~L}~"
                            + "\\x~\\x{~\\uD83D~\\uDE80~\\N{~SPACE}~\\R~\\X")
                    .split("~", -1);

    private static final int[] FLAGS = {
        0, 0, Pattern.COMMENTS, Pattern.COMMENTS | Pattern.UNIX_LINES, Pattern.CANON_EQ, Pattern.LITERAL
    };

    @Test
    void agreesWithTheJdk() {
        Random random = new Random(1);
        int rounds = Integer.getInteger("regexc.syntaxRounds", 100_000);
        int valid = 0;
        for (int i = 0; i < rounds; i++) {
            StringBuilder pattern = new StringBuilder();
            random.ints(1 + random.nextInt(8), 0, TOKENS.length).forEach(token -> pattern.append(TOKENS[token]));
            valid += ParserFuzzer.check(pattern.toString(), FLAGS[i % FLAGS.length]) ? 1 : 0;
        }
        assertTrue(valid > rounds / 5 && valid < rounds * 4 / 5, "unbalanced sample: " + valid + " valid");
    }
}
