package dev.regexc.compiler.syntax;

import java.util.List;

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
        return of(text, List.of(span));
    }

    /** The same for one or more spans. A long text is cut to the part around the first. */
    public static String of(String text, List<Span> spans) {
        Span span = spans.get(0);
        int from = codePointStart(text, Math.max(0, Math.min(span.start() - LEAD, text.length() - WINDOW)));
        int to = codePointStart(text, Math.min(text.length(), from + WINDOW));
        StringBuilder line = new StringBuilder(from > 0 ? "  ..." : "  ");
        StringBuilder carets = new StringBuilder(" ".repeat(line.length()));
        for (int at = from; at < to; at = text.offsetByCodePoints(at, 1)) {
            int start = at;
            int end = text.offsetByCodePoints(at, 1);
            String shown = show(text.codePointAt(at));
            line.append(shown);
            boolean isMarked = spans.stream().anyMatch(each -> each.start() < end && start < each.end());
            boolean hasPoint = span.start() == span.end() && span.start() == start;
            carets.append(hasPoint ? "^" : "")
                    .append((isMarked ? "^" : " ").repeat(shown.length() - (hasPoint ? 1 : 0)));
        }
        line.append(to < text.length() ? "..." : "");
        return line + "\n"
                + (carets.indexOf("^") < 0 ? carets + "^" : carets.toString().stripTrailing());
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
