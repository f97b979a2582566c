package dev.regexc.processor.many;

import dev.regexc.LexerException;
import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.TokenScanner;
import dev.regexc.compiler.testing.CountingText;
import dev.regexc.processor.many.Enums.Grammar;
import dev.regexc.processor.many.Enums.Rule;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** All that a lexer says about a text, in a form that can be compared. */
@SuppressWarnings("EnumOrdinal") // The constants are in the order of the rules.
final class Tokens {
    /** @param rule the ordinal of its kind, or -1 for the place where no rule fits */
    record Token(int rule, String text, long start, long end, long line, long column) {}

    private static final long MAX_READS = 3_000_000;
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private Tokens() {}

    /** The definition of a lexer: a loop over patterns. */
    static List<Token> expected(Grammar grammar, String text) {
        return expected(token -> grammar, text);
    }

    /** @param grammars gives the grammar that looks for the token with a number */
    static List<Token> expected(IntFunction<Grammar> grammars, String text) {
        CharSequence limited = new CountingText(text, MAX_READS);
        List<Integer> lineStarts = new ArrayList<>(List.of(0));
        LINE_BREAK.matcher(text).results().map(MatchResult::end).forEach(lineStarts::add);
        List<Token> tokens = new ArrayList<>();
        for (int start = 0, line = 1; start < text.length(); ) {
            Grammar grammar = grammars.apply(tokens.size());
            List<Rule> rules = new ArrayList<>(grammar.rules());
            rules.add(Rule.of(grammar.skip(), 0));
            int winner = -1;
            int end = start;
            for (int rule = 0; rule < rules.size(); rule++) {
                Matcher offer = rules.get(rule)
                        .jdk()
                        .matcher(limited)
                        .region(start, text.length())
                        .useTransparentBounds(true)
                        .useAnchoringBounds(false);
                if (offer.lookingAt() && offer.end() > end) {
                    winner = rule;
                    end = offer.end();
                }
            }
            while (line < lineStarts.size() && lineStarts.get(line) <= start) {
                line++;
            }
            if (winner < grammar.rules().size()) {
                tokens.add(new Token(
                        winner, text.substring(start, end), start, end, line, start - lineStarts.get(line - 1) + 1));
            }
            start = winner < 0 ? text.length() : end;
        }
        return tokens;
    }

    static List<Token> of(TokenCursor<?> in) {
        List<Token> tokens = new ArrayList<>();
        try {
            while (in.next()) {
                tokens.add(new Token(in.kind().ordinal(), in.text(), in.start(), in.end(), in.line(), in.column()));
            }
        } catch (LexerException e) {
            tokens.add(failure(e));
        }
        return tokens;
    }

    static List<Token> of(TokenScanner<?> in) throws IOException {
        List<Token> tokens = new ArrayList<>();
        try {
            while (in.next()) {
                tokens.add(new Token(in.kind().ordinal(), in.text(), in.start(), in.end(), in.line(), in.column()));
            }
        } catch (LexerException e) {
            tokens.add(failure(e));
        }
        return tokens;
    }

    private static Token failure(LexerException e) {
        return new Token(-1, "", e.index(), e.index(), e.line(), e.column());
    }

    /** The tokens of a text, where a cursor takes over whenever the next token belongs to another lexer. */
    static List<Token> switching(IntFunction<RegexLexer<?>> lexers, String text) {
        List<Token> tokens = new ArrayList<>();
        for (TokenCursor<?> in = lexers.apply(0).cursor(text); in.next(); ) {
            TokenCursor<?> last = in;
            RegexLexer<?> next = lexers.apply(tokens.size() + 1);
            in = next.equals(lexers.apply(tokens.size())) ? in : next.after(in);
            tokens.add(new Token(
                    last.kind().ordinal(), last.text(), last.start(), last.end(), last.line(), last.column()));
        }
        return tokens;
    }

    static List<Token> switching(IntFunction<RegexLexer<?>> lexers, Reader text) throws IOException {
        List<Token> tokens = new ArrayList<>();
        for (TokenScanner<?> in = lexers.apply(0).scan(text); in.next(); ) {
            TokenScanner<?> last = in;
            RegexLexer<?> next = lexers.apply(tokens.size() + 1);
            in = next.equals(lexers.apply(tokens.size())) ? in : next.after(in);
            tokens.add(new Token(
                    last.kind().ordinal(), last.text(), last.start(), last.end(), last.line(), last.column()));
        }
        return tokens;
    }
}
