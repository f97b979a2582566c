package dev.regexc.compiler.check;

import dev.regexc.compiler.check.AcceptedPath.Lookbehinds;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text in which {@code java.util.regex} and a generated matcher find different matches. */
record Witness(String text, List<Span> jdk, List<Span> ours) {
    private static final long MAX_STEPS = 100_000;

    /** Shortening takes a trial for each char. */
    private static final int MAX_SHORTENED = 300;

    /** Looks among the texts that reach a suspect part of the pattern. */
    static Optional<Witness> search(ParsedPattern pattern, Node suspect) {
        return Probes.of(pattern.written(), suspect)
                .distinct()
                .flatMap(text -> tryOut(pattern, text).stream())
                .findFirst()
                .map(witness -> witness.shortened(pattern));
    }

    private static Optional<Witness> tryOut(ParsedPattern pattern, String text) {
        try {
            List<Span> ours = matches(pattern, text, Lookbehinds.EXACT);
            // The JDK cannot be stopped, so it gets only a text that a backtracker like it has finished.
            matches(pattern, text, Lookbehinds.AS_IN_THE_JDK);
            List<Span> jdk = Pattern.compile(pattern.text(), pattern.flags())
                    .matcher(text)
                    .results()
                    .map(match -> new Span(match.start(), match.end()))
                    .toList();
            return jdk.equals(ours) ? Optional.empty() : Optional.of(new Witness(text, jdk, ours));
        } catch (AcceptedPath.GaveUp | StackOverflowError e) {
            return Optional.empty();
        }
    }

    private static List<Span> matches(ParsedPattern pattern, String text, Lookbehinds lookbehinds) {
        AcceptedPath matcher = new AcceptedPath(pattern, text, lookbehinds, MAX_STEPS);
        List<Span> spans = new ArrayList<>();
        while (matcher.find()) {
            spans.add(new Span(matcher.start(0), matcher.end(0)));
        }
        return spans;
    }

    private Witness shortened(ParsedPattern pattern) {
        Witness best = this;
        for (int end = text.length() <= MAX_SHORTENED ? text.length() : 0; end > 0; ) {
            int start = text.offsetByCodePoints(end, -1);
            best = tryOut(pattern, best.text.substring(0, start) + best.text.substring(end))
                    .orElse(best);
            end = start;
        }
        return best;
    }

    /** A sentence that gives the text as a Java literal, and the first match on which the two disagree. */
    String describe() {
        int same = 0;
        while (same < Math.min(jdk.size(), ours.size()) && jdk.get(same).equals(ours.get(same))) {
            same++;
        }
        return "in \"%s\" it %sfinds %s where regexc finds %s"
                .formatted(escaped(), same > 0 ? "next " : "", describe(jdk, same), describe(ours, same));
    }

    private static String describe(List<Span> matches, int index) {
        return index < matches.size()
                ? "a match at " + matches.get(index).start() + "-"
                        + matches.get(index).end()
                : "nothing";
    }

    private String escaped() {
        return text.chars().mapToObj(Witness::escaped).collect(Collectors.joining());
    }

    private static String escaped(int c) {
        int special = "\"\\\t\n\r".indexOf(c);
        if (special >= 0) {
            return "\\" + "\"\\tnr".charAt(special);
        }
        return c >= ' ' && c <= '~' ? Character.toString(c) : String.format("\\u%04X", c);
    }
}
