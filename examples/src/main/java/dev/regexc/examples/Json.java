package dev.regexc.examples;

import dev.regexc.Match;
import dev.regexc.Regex;
import dev.regexc.RegexMatcher;
import dev.regexc.TokenCursor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;

/** A recursive-descent parser for JSON, fed by a generated lexer. */
public final class Json {
    private static final int MAX_DEPTH = 200;

    @Regex("\\\\(?:u....|.)")
    private static final RegexMatcher ESCAPE = JsonRegexes.ESCAPE;

    private final TokenCursor<JsonToken> in;
    private JsonToken next = JsonToken.END;

    private Json(String text) {
        in = JsonTokenLexer.INSTANCE.cursor(text);
    }

    /**
     * Returns a Map, List, String, BigDecimal or Boolean, or an empty Optional for JSON's null.
     *
     * @throws IllegalArgumentException if the text is not JSON
     */
    public static Object parse(String text) {
        Json parser = new Json(text);
        parser.advance();
        Object value = parser.value(0);
        parser.expect(JsonToken.END);
        return value;
    }

    private Object value(int depth) {
        if (depth > MAX_DEPTH) {
            throw mistake("at most " + MAX_DEPTH + " levels");
        }
        return switch (next) {
            case BEGIN_OBJECT -> object(depth);
            case BEGIN_ARRAY -> array(depth);
            case STRING -> string();
            case NUMBER -> new BigDecimal(expect(next));
            case BOOLEAN -> Boolean.valueOf(expect(next));
            case NULL -> {
                advance();
                yield Optional.empty();
            }
            default -> throw mistake("a value");
        };
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> members = new LinkedHashMap<>();
        items(JsonToken.END_OBJECT, () -> {
            String name = string();
            expect(JsonToken.COLON);
            members.put(name, value(depth + 1));
        });
        return members;
    }

    private List<Object> array(int depth) {
        List<Object> elements = new ArrayList<>();
        items(JsonToken.END_ARRAY, () -> elements.add(value(depth + 1)));
        return elements;
    }

    /** Reads from an opening bracket to its closing one. */
    private void items(JsonToken closing, Runnable item) {
        advance();
        if (next != closing) {
            item.run();
            while (next == JsonToken.COMMA) {
                advance();
                item.run();
            }
        }
        expect(closing);
    }

    private String string() {
        String quoted = expect(JsonToken.STRING);
        return ESCAPE.replaceAll(quoted.substring(1, quoted.length() - 1), Json::unescape);
    }

    private static String unescape(Match escape) {
        char letter = escape.group().charAt(1);
        char meant = letter == 'u'
                ? (char) Integer.parseInt(escape.group().substring(2), 16)
                : "\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(letter));
        return Matcher.quoteReplacement(String.valueOf(meant));
    }

    /** Passes a token of some kind, and returns its text. */
    private String expect(JsonToken kind) {
        if (next != kind) {
            throw mistake(kind.name());
        }
        String text = kind == JsonToken.END ? "" : in.text();
        advance();
        return text;
    }

    private void advance() {
        next = in.next() ? in.kind() : JsonToken.END;
    }

    private IllegalArgumentException mistake(String wanted) {
        String found = next == JsonToken.END
                ? "the text ends"
                : "found " + next + " at line " + in.line() + ", column " + in.column();
        return new IllegalArgumentException("expected " + wanted + ", but " + found);
    }

    /** Parses and prints each argument. */
    public static void main(String[] args) {
        for (String text : args.length > 0 ? args : new String[] {"{\"primes\": [2, 3, 5], \"even\": false}"}) {
            System.out.println(parse(text));
        }
    }
}
