package dev.regexc.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.Lexer;
import dev.regexc.LexerException;
import dev.regexc.Regex;
import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.TokenScanner;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/**
 * Lexes code whose strings may hold more code, as in {@code "a ${f("b ${c}")}"}. Code and the inside of a string each
 * have a lexer, and the one takes over from the other with {@code after}.
 */
public final class Interpolation {
    @Lexer(skip = "\\s+")
    enum Code {
        @Regex("\\w+")
        NAME,
        @Regex("\"")
        QUOTE,
        @Regex("\\{")
        OPEN,
        @Regex("}")
        CLOSE,
        @Regex("[-+*/(),.=;]")
        SIGN
    }

    @Lexer
    enum Text {
        @Regex("(?:[^\"\\\\$]|\\\\.|\\$(?!\\{))+")
        CHARS,
        @Regex("\\$\\{")
        HOLE,
        @Regex("\"")
        END
    }

    private static final RegexLexer<Code> CODE = Interpolation_CodeLexer.INSTANCE;
    private static final RegexLexer<Text> TEXT = Interpolation_TextLexer.INSTANCE;

    /** The lexer that each unclosed quote or brace goes back to. */
    private final Deque<RegexLexer<?>> enclosing = new ArrayDeque<>();

    private RegexLexer<?> mode = CODE;

    private Interpolation() {}

    static List<String> tokens(String source) {
        Interpolation modes = new Interpolation();
        List<String> tokens = new ArrayList<>();
        for (TokenCursor<?> in = CODE.cursor(source); in.next(); ) {
            tokens.add(describe(in.line(), in.column(), in.kind(), in.text()));
            if (modes.switchAt(in.kind())) {
                in = modes.mode.after(in);
            }
        }
        return tokens;
    }

    static void tokens(Reader source, Consumer<String> out) throws IOException {
        Interpolation modes = new Interpolation();
        for (TokenScanner<?> in = CODE.scan(source); in.next(); ) {
            out.accept(describe(in.line(), in.column(), in.kind(), in.text()));
            if (modes.switchAt(in.kind())) {
                in = modes.mode.after(in);
            }
        }
    }

    /** Returns whether a token opens or closes something, and so may change the mode. */
    private boolean switchAt(Enum<?> kind) {
        if (kind == Code.QUOTE || kind == Code.OPEN || kind == Text.HOLE) {
            enclosing.push(mode);
            mode = kind == Code.QUOTE ? TEXT : CODE;
            return true;
        }
        if ((kind == Code.CLOSE || kind == Text.END) && !enclosing.isEmpty()) {
            mode = enclosing.pop();
            return true;
        }
        return false;
    }

    private static String describe(long line, long column, Enum<?> kind, String text) {
        return line + ":" + column + " " + kind + " " + text;
    }

    /** Prints the tokens of the arguments, or else of the standard input. */
    public static void main(String[] args) throws IOException {
        try {
            if (args.length > 0) {
                tokens(String.join(" ", args)).forEach(System.out::println);
            } else {
                tokens(new InputStreamReader(System.in, UTF_8), System.out::println);
            }
        } catch (LexerException e) {
            System.err.println(e.getMessage());
            System.exit(1);
        }
    }
}
