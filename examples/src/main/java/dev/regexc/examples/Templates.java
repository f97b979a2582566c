package dev.regexc.examples;

import dev.regexc.MatchCursor;
import dev.regexc.Regex;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in {@code ${name}} and {@code ${name:-default}}, before and after the move from {@link Pattern}. */
public final class Templates {
    private Templates() {}

    static final class Before {
        private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{(?<name>\\w+)(?::-(?<default>[^}]*))?}");

        static String fill(String template, Map<String, String> values) {
            StringBuilder out = new StringBuilder();
            Matcher m = PLACEHOLDER.matcher(template);
            while (m.find()) {
                String fallback = Objects.requireNonNullElse(m.group("default"), m.group());
                m.appendReplacement(out, Matcher.quoteReplacement(values.getOrDefault(m.group("name"), fallback)));
            }
            return m.appendTail(out).toString();
        }

        private Before() {}
    }

    /** Two things changed: the constant became an interface, and the Matcher a MatchCursor. */
    static final class After {
        @Regex("\\$\\{(?<name>\\w+)(?::-(?<default>[^}]*))?}")
        interface Placeholder {}

        static String fill(String template, Map<String, String> values) {
            StringBuilder out = new StringBuilder();
            MatchCursor m = Templates_After_PlaceholderMatcher.INSTANCE.cursor(template);
            while (m.find()) {
                String fallback = Objects.requireNonNullElse(m.group("default"), m.group());
                m.appendReplacement(out, Matcher.quoteReplacement(values.getOrDefault(m.group("name"), fallback)));
            }
            return m.appendTail(out).toString();
        }

        private After() {}
    }

    /** Fills in each argument from the environment, both ways. */
    public static void main(String[] args) {
        for (String template : args.length > 0 ? args : new String[] {"Hello, ${GREETED:-world}!"}) {
            System.out.println("java.util.regex: " + Before.fill(template, System.getenv()));
            System.out.println("regexc:          " + After.fill(template, System.getenv()));
        }
    }
}
