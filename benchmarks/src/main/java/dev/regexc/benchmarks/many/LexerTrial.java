package dev.regexc.benchmarks.many;

import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Stream;

/**
 * Reads the kind, start and end of each token of a text. The arguments are a {@link Tokenizer}, the folder of the
 * classes, the file of the text, and the seconds to take.
 */
public final class LexerTrial {
    public enum Tokenizer {
        REGEXC,
        JFLEX,
        JDK
    }

    private final String text;
    private long hash;
    private long tokens;

    private LexerTrial(String text) {
        this.text = text;
    }

    public static void main(String[] args) throws IOException {
        LexerTrial trial = new LexerTrial(Files.readString(Path.of(args[2])));
        Runnable lexer = trial.lexer(Tokenizer.valueOf(args[0]), new GeneratedMatchers(Path.of(args[1])));
        Stopwatch.time(() -> trial.pass(lexer), Integer.parseInt(args[3]));
        System.out.println("tokens " + trial.tokens);
    }

    private long pass(Runnable lexer) {
        hash = 0;
        tokens = 0;
        lexer.run();
        return hash;
    }

    private Runnable lexer(Tokenizer tokenizer, GeneratedMatchers classes) {
        return switch (tokenizer) {
            case REGEXC -> {
                TokenCursor<?> cursor = ((RegexLexer<?>) classes.instance(JavaRules.ENUM + "Lexer")).cursor("");
                yield () -> read(cursor);
            }
            case JFLEX -> {
                FlexScanner scanner = (FlexScanner) classes.instance(JavaRules.FLEX_CLASS);
                yield () -> read(scanner);
            }
            case JDK -> {
                Matcher[] rules = Stream.concat(
                                JavaRules.expressions().stream(), Stream.of(new Expression(JavaRules.SKIP, 0)))
                        .map(rule -> rule.compile().matcher(text))
                        .toArray(Matcher[]::new);
                yield () -> read(rules);
            }
        };
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of the rules.
    private void read(TokenCursor<?> cursor) {
        cursor.reset(text);
        while (cursor.next()) {
            take(cursor.kind().ordinal(), cursor.start(), cursor.end());
        }
    }

    private void read(FlexScanner scanner) {
        scanner.yyreset(new StringReader(text));
        try {
            for (int kind = scanner.yylex(); kind >= 0; kind = scanner.yylex()) {
                take(kind, scanner.start(), scanner.start() + scanner.yylength());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The last rule is the one to skip, and some rule fits every char. */
    private void read(Matcher[] rules) {
        int start = 0;
        while (start < text.length()) {
            int winner = -1;
            int end = start;
            for (int kind = 0; kind < rules.length; kind++) {
                if (rules[kind].region(start, text.length()).lookingAt() && rules[kind].end() > end) {
                    winner = kind;
                    end = rules[kind].end();
                }
            }
            if (winner < rules.length - 1) {
                take(winner, start, end);
            }
            start = end;
        }
    }

    private void take(int kind, int start, int end) {
        hash = Side.mix(hash + kind, start, end);
        tokens++;
    }
}
