package dev.regexc.cli.text;

/** Shows a text on one line. Visible characters stay as they are, and the others become Java's escapes. */
public final class Quoted {
    private Quoted() {}

    /** As a string literal. */
    public static String of(String text) {
        return '"' + visible(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
    }

    /** Without quotes, and with backslashes left alone, as suits a pattern. */
    public static String visible(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            int escape = "\t\n\r\f".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("tnrf".charAt(escape));
            } else if (isVisible(c)) {
                out.appendCodePoint(c);
            } else {
                for (char unit : Character.toChars(c)) {
                    out.append("\\u%04X".formatted((int) unit));
                }
            }
        });
        return out.toString();
    }

    private static boolean isVisible(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.PRIVATE_USE,
                    Character.UNASSIGNED,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> false;
            case Character.SPACE_SEPARATOR -> c == ' ';
            default -> true;
        };
    }
}
