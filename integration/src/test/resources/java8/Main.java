import dev.regexc.Lexeme;
import dev.regexc.Lexer;
import dev.regexc.MatchCursor;
import dev.regexc.MatchScanner;
import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Every form that Java 8 can have, on every engine, beside the java.util.regex of the JVM that runs it. */
public class Main {
    @Regex("(?<user>\\w+)@(\\w+)\\.com")
    static final RegexMatcher MAIL = MainRegexes.MAIL;

    @Regex("\\w+")
    static final RegexMatcher WORD = MainRegexes.WORD;

    @Regex("\\d{2,}")
    static final RegexMatcher NUMBER = MainRegexes.NUMBER;

    @Regex("(?<=(\\w) )(.{1,200}?),")
    static final RegexMatcher WITHOUT_TABLE = MainRegexes.WITHOUT_TABLE;

    @Regex(value = "(\\w+) \\1", allowBacktracking = true)
    static final RegexMatcher ON_THE_JDK = MainRegexes.ON_THE_JDK;

    @Regex("[a-z]+")
    interface Name {
        boolean isValid(String text);
    }

    enum Kind {
        @Regex("\\d+") INT,
        @Regex("\\d+\\.\\d+") FRACTION
    }

    @Lexer(skip = "\\s+")
    enum Token {
        @Regex("if") IF,
        @Regex("[a-z]+") NAME
    }

    public static void main(String[] args) throws Exception {
        String text = String.join("", Collections.nCopies(50, "so so, write to me@home.com in 1984 \u4e2d\ud83d\ude80\n"));
        int matches = 0;
        for (RegexMatcher ours : Arrays.asList(MAIL, WORD, NUMBER, WITHOUT_TABLE, ON_THE_JDK)) {
            for (CharSequence kind : Arrays.asList(text, new StringBuilder(text), CharBuffer.wrap(text.toCharArray()))) {
                matches += compare(copyOf(ours), kind);
            }
        }
        MatchScanner scanner = MAIL.scan(new StringReader(text));
        List<Lexeme<Token>> tokens = Main_TokenLexer.INSTANCE.tokens("if\n iffy").collect(Collectors.toList());
        System.out.println(Arrays.asList(
                matches,
                scanner.find() && scanner.find() ? scanner.group("user") + scanner.line() : "",
                Main_NameMatcher.INSTANCE.isValid("ab"),
                Main_KindMatcher.INSTANCE.allOccurring("1.5"),
                tokens.get(1),
                tokens.indexOf(new Lexeme<>(Token.NAME, "iffy", 4, 8, 2, 2))));
    }

    private static int compare(RegexMatcher ours, CharSequence text) {
        Pattern pattern = Pattern.compile(ours.pattern());
        Matcher expected = pattern.matcher(text);
        MatchCursor cursor = ours.cursor(text);
        int count = 0;
        for (; expected.find(); count++) {
            require(true, cursor.find());
            require(expected.group(expected.groupCount()), cursor.group(cursor.groupCount()));
            require(expected.end(), cursor.toMatchResult().end());
        }
        require(false, cursor.find());
        require((long) count, ours.findAll(text).count());
        require(expected.replaceAll("<$0>"), ours.replaceAll(text, "<$0>"));
        require(Arrays.asList(pattern.split(text)), Arrays.asList(ours.split(text)));
        return count;
    }

    private static void require(Object expected, Object actual) {
        if (!Objects.equals(expected, actual)) {
            throw new AssertionError(expected + " is not " + actual);
        }
    }

    private static RegexMatcher copyOf(RegexMatcher matcher) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(matcher);
        }
        return (RegexMatcher) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    }
}
