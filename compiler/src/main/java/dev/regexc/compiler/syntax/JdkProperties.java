package dev.regexc.compiler.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks the running JDK what its Unicode properties hold, so that we carry no Unicode data that could disagree. */
final class JdkProperties {
    private static final int PLANE = 0x10000;
    private static final int LIMIT = Character.MAX_CODE_POINT + 1;

    /** The code points in order, in two texts so that the last high surrogate does not pair with the first low one. */
    private static final String BELOW_LOW_SURROGATES = sample(0, Character.MIN_LOW_SURROGATE);

    private static final String FROM_LOW_SURROGATES = sample(Character.MIN_LOW_SURROGATE, LIMIT);

    /** A name can be spelled in any case, so there is no end to the keys. */
    private static final int MAX_CACHED = 256;

    private static final Map<String, CodePointSet> CACHE = new ConcurrentHashMap<>();

    private JdkProperties() {}

    /**
     * The code points that a predefined class matches. It is written as a pattern: {@code (?i)\p{Lu}}.
     *
     * @throws java.util.regex.PatternSyntaxException if the running JDK has no such property
     */
    static CodePointSet members(String property) {
        if (CACHE.size() > MAX_CACHED) {
            CACHE.clear();
        }
        return CACHE.computeIfAbsent(property, JdkProperties::scan);
    }

    private static CodePointSet scan(String property) {
        Pattern.compile(property); // Alone first, so that a bad name cannot combine with what is added below.
        Pattern inside = Pattern.compile(property + "*");
        int escape = property.indexOf('\\');
        Pattern outside = Pattern.compile(property.substring(0, escape) + "[^" + property.substring(escape) + "]*");
        CodePointSet.Builder members = new CodePointSet.Builder();
        scan(inside, outside, BELOW_LOW_SURROGATES, Character.MIN_LOW_SURROGATE, members);
        scan(inside, outside, FROM_LOW_SURROGATES, LIMIT, members);
        return members.build();
    }

    private static void scan(Pattern inside, Pattern outside, String text, int limit, CodePointSet.Builder members) {
        Matcher in = inside.matcher(text);
        Matcher out = outside.matcher(text);
        int start = endOfRun(out, 0, text);
        while (start < text.length()) {
            int end = endOfRun(in, start, text);
            members.add(text.codePointAt(start), (end < text.length() ? text.codePointAt(end) : limit) - 1);
            start = endOfRun(out, end, text);
        }
    }

    private static int endOfRun(Matcher run, int from, String text) {
        return run.region(from, text.length()).lookingAt() ? run.end() : from;
    }

    /** In an empty or private plane all code points are alike but the last two, so the first stands for the others. */
    private static String sample(int from, int limit) {
        StringBuilder text = new StringBuilder();
        for (int c = from; c < limit; c++) {
            text.appendCodePoint(c);
            if (c % PLANE == 0 && isBlank(c + 1)) {
                c += PLANE - 3;
            }
        }
        return text.toString();
    }

    private static boolean isBlank(int c) {
        return Character.getType(c) == Character.UNASSIGNED || Character.getType(c) == Character.PRIVATE_USE;
    }
}
