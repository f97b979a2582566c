package dev.regexc.compiler.syntax;

/** Shows a place in a text, for an error message. */
public final class Excerpt {
    /** How many chars are shown of a long text, and how many of them before the place. */
    private static final int WINDOW = 100;

    private static final int LEAD = 40;

    private Excerpt() {}

    /**
     * Two indented lines: the text, and carets under the span. A long text is cut to the part around the span's start.
     * A character that would not take up exactly one column is shown as an escape, so that the carets stay aligned.
     */
    public static String of(String text, Span span) {
        int from = codePointStart(text, Math.max(0, Math.min(span.start() - LEAD, text.length() - WINDOW)));
        int to = codePointStart(text, Math.min(text.length(), from + WINDOW));
        StringBuilder line = new StringBuilder(from > 0 ? "  ..." : "  ");
        int indent = line.length();
        int caretsEnd = 0;
        for (int at = from; at < to; at = text.offsetByCodePoints(at, 1)) {
            line.append(show(text.codePointAt(at)));
            indent = text.offsetByCodePoints(at, 1) <= span.start() ? line.length() : indent;
            caretsEnd = at < span.end() ? line.length() : caretsEnd;
        }
        line.append(to < text.length() ? "..." : "");
        return line + "\n" + " ".repeat(indent) + "^".repeat(Math.max(1, caretsEnd - indent));
    }

    private static int codePointStart(String text, int index) {
        return index > 0 && text.codePointAt(index - 1) > Character.MAX_VALUE ? index - 1 : index;
    }

    private static String show(int c) {
        int control = "\t\n\r\f".indexOf(c);
        if (control >= 0) {
            return "\\" + "tnrf".charAt(control);
        }
        // Latin, Greek and Cyrillic letters are one column wide and run from left to right.
        if ((c >= ' ' && c <= '~') || (c < 0x530 && Character.isLetter(c))) {
            return Character.toString(c);
        }
        return String.format(c <= Character.MAX_VALUE ? "\\u%04X" : "\\x{%X}", c);
    }
}
