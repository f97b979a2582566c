package dev.regexc.compiler.format;

/**
 * Writes any text into Java source so that it stays text. The results are printable ASCII on one line.
 */
public final class JavaText {
    private JavaText() {}

    /** A string literal, with its quotes. JavaPoet's own would leave non-ASCII chars to the file's encoding. */
    public static String literal(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int special = "\"\\\n\r\t".indexOf(c);
            if (special >= 0) {
                out.append('\\').append("\"\\nrt".charAt(special));
            } else if (isPrintableAscii(c)) {
                out.append(c);
            } else {
                out.append(unicodeEscape(c));
            }
        }
        return out.append('"').toString();
    }

    /**
     * Javadoc that shows the text, for use outside an inline tag such as {@code @code}. A character that HTML cannot
     * hold is shown as a regex escape.
     */
    public static String javadoc(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            int markup = "&<>".indexOf(c);
            if (markup >= 0) {
                out.append(new String[] {"&amp;", "&lt;", "&gt;"}[markup]);
            } else if (Character.isISOControl(c)
                    || !Character.isDefined(c)
                    || Character.getType(c) == Character.SURROGATE) {
                out.append("\\x{%X}".formatted(c));
            } else if (!isPrintableAscii(c) || isJavaSyntax(text, at)) {
                out.append("&#").append(c).append(';');
            } else {
                out.append((char) c);
            }
        }
        return out.toString();
    }

    /** Text for a line comment. A regex escape shows a char that is not printable, and U the u of a Unicode escape. */
    public static String comment(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            boolean escapes = c == 'u' && at > 0 && text.charAt(at - 1) == '\\';
            out.append(escapes ? "U" : isPrintableAscii(c) ? String.valueOf(c) : "\\x{%X}".formatted((int) c));
        }
        return out.toString();
    }

    /** Source with every non-ASCII char as a Unicode escape, which is how an identifier can hold one. */
    public static String toAscii(String source) {
        StringBuilder out = new StringBuilder(source.length());
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            if (c < 0x80) {
                out.append(c);
            } else {
                out.append(unicodeEscape(c));
            }
        }
        return out.toString();
    }

    /** Whether the char could begin a tag, a Unicode escape or the end of the comment. */
    private static boolean isJavaSyntax(String text, int at) {
        boolean last = at == text.length() - 1;
        return switch (text.charAt(at)) {
            case '@' -> true;
            case '\\' -> last || text.charAt(at + 1) == 'u';
            case '*' -> text.startsWith("/", at + 1);
            default -> false;
        };
    }

    private static boolean isPrintableAscii(int c) {
        return c >= ' ' && c <= '~';
    }

    private static String unicodeEscape(char c) {
        return "\\u" + Integer.toHexString(0x10000 | c).substring(1);
    }
}
