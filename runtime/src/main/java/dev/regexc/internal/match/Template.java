package dev.regexc.internal.match;

/** Replacement templates, with the syntax and the exceptions of {@link java.util.regex.Matcher#appendReplacement}. */
final class Template {
    private Template() {}

    static StringBuilder expand(String template, Cursor match, StringBuilder out) {
        for (int at = 0; at < template.length(); ) {
            char c = template.charAt(at++);
            if (c != '$' && c != '\\') {
                out.append(c);
            } else if (at == template.length()) {
                throw malformed(template, "ends with a lone " + c);
            } else if (c == '\\') {
                out.append(template.charAt(at++));
            } else {
                at = template.charAt(at) == '{'
                        ? named(template, at + 1, match, out)
                        : numbered(template, at, match, out);
            }
        }
        return out;
    }

    private static int named(String template, int from, Cursor match, StringBuilder out) {
        int close = template.indexOf('}', from);
        if (close < 0) {
            throw malformed(template, "has a ${ without its }");
        }
        String name = template.substring(from, close);
        append(match, match.start(name), match.end(name), out);
        return close + 1;
    }

    /** Takes one digit, and more for as long as they name a group. */
    private static int numbered(String template, int from, Cursor match, StringBuilder out) {
        int group = digit(template, from);
        if (group < 0) {
            throw malformed(template, "has a $ that is followed by neither a number nor {name}");
        }
        int at = from + 1;
        while (digit(template, at) >= 0 && 10 * group + digit(template, at) <= match.groupCount()) {
            group = 10 * group + digit(template, at++);
        }
        append(match, match.start(group), match.end(group), out);
        return at;
    }

    private static int digit(String template, int at) {
        char c = at < template.length() ? template.charAt(at) : ' ';
        return c >= '0' && c <= '9' ? c - '0' : -1;
    }

    private static void append(Cursor match, int start, int end, StringBuilder out) {
        if (start >= 0) {
            out.append(match.search.input.text, start, end);
        }
    }

    private static IllegalArgumentException malformed(String template, String reason) {
        return new IllegalArgumentException("The replacement \"" + template + "\" " + reason);
    }
}
