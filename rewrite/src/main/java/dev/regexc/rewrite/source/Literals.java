package dev.regexc.rewrite.source;

import static org.openrewrite.Tree.randomId;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.openrewrite.java.JavaPrinter;
import org.openrewrite.java.tree.J;
import org.openrewrite.java.tree.JavaType;
import org.openrewrite.java.tree.Space;
import org.openrewrite.marker.Markers;

/** Reads and writes the literals of strings, chars, ints and booleans. */
final class Literals {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|\\\\)");

    private Literals() {}

    static @Nullable Object valueOf(J.Literal literal) {
        Object value = literal.getValue();
        if (literal.getUnicodeEscapes() != null && literal.getType() == JavaType.Primitive.String) {
            return decode(literal.withPrefix(Space.EMPTY).print(new JavaPrinter<Integer>()));
        }
        return value instanceof String || value instanceof Character || value instanceof Integer ? value : null;
    }

    /** OpenRewrite keeps no value for a literal with an escaped surrogate. */
    private static @Nullable String decode(String source) {
        if (source.startsWith("\"\"\"")) {
            return null;
        }
        return ESCAPE.matcher(source.substring(1, source.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(
                        escape.group(1) == null
                                ? escape.group()
                                : Character.toString((char) Integer.parseInt(escape.group(1), 16))))
                .translateEscapes();
    }

    static J.Literal of(Object value) {
        if (value instanceof Integer || value instanceof Boolean) {
            return literal(
                    value,
                    value.toString(),
                    value instanceof Integer ? JavaType.Primitive.Int : JavaType.Primitive.Boolean);
        }
        return value instanceof Character
                ? literal(value, quote(value.toString(), '\''), JavaType.Primitive.Char)
                : literal(value, quote(value.toString(), '"'), JavaType.Primitive.String);
    }

    private static J.Literal literal(Object value, String source, JavaType.Primitive type) {
        return new J.Literal(randomId(), Space.EMPTY, Markers.EMPTY, value, source, null, type);
    }

    /** In ASCII, so that the file's encoding does not matter. */
    static String quote(String text, char quote) {
        StringBuilder out = new StringBuilder().append(quote);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int named = "\n\r\t\\".indexOf(c);
            if (named >= 0 || c == quote) {
                out.append('\\').append(named >= 0 ? "nrt\\".charAt(named) : c);
            } else if (c < ' ' || c > '~') {
                out.append(String.format("\\u%04x", (int) c));
            } else {
                out.append(c);
            }
        }
        return out.append(quote).toString();
    }
}
