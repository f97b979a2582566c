package dev.regexc.compiler.check;

import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.check.AcceptedPath.Lookbehinds;
import dev.regexc.compiler.syntax.Excerpt;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Finds the parts of a pattern for which {@code java.util.regex}, by an accident of its implementation, finds other
 * matches than a generated matcher. Accidents that change only a group, or that need a particular call, are left out.
 */
public final class JdkDifferences {
    private static final long MAX_STEPS = 1_000_000;

    /** The JDK searches for a leading literal of this length by another method. */
    private static final int LONG_LITERAL = 4;

    private final ParsedPattern pattern;
    private final List<String> warnings = new ArrayList<>();

    private JdkDifferences(ParsedPattern pattern) {
        this.pattern = pattern;
    }

    /** A message for each such part of a pattern that has an automaton. */
    public static List<String> warnings(ParsedPattern pattern) {
        JdkDifferences differences = new JdkDifferences(pattern);
        differences.checkLeadingLiteral();
        differences.checkLookbehinds(pattern.written());
        return List.copyOf(differences.warnings);
    }

    private void checkLeadingLiteral() {
        List<Node> literal = pattern.written().children().stream()
                .takeWhile(
                        part -> part instanceof Node.Chars chars && chars.set().size() == 1)
                .toList();
        if (literal.size() < LONG_LITERAL
                || !((Node.Chars) literal.get(0)).set().intersects(Probes.LOW_SURROGATES)) {
            return;
        }
        Node half = literal.get(0);
        Witness.search(pattern, half)
                .ifPresent(witness -> warn(
                        "literal",
                        half.span(),
                        Optional.of(witness),
                        "It starts with the second half of a surrogate pair, which the JDK does not find inside a pair."
                                + " Write the whole character."));
    }

    private void checkLookbehinds(Node node) {
        if (node instanceof Node.Look look && look.behind()) {
            LookbehindWindow window = LookbehindWindow.of(look, pattern);
            if (window.cutsShort(look)) {
                warn(
                        "lookbehind",
                        look.span(),
                        Witness.search(pattern, look),
                        "Its greatest length overflows an int, so the JDK does not look back far enough."
                                + " Give each of its loops a bound, as in {0,100}.");
            } else if (!window.countsCodePoints() && tripsOverPairs(look)) {
                warn(
                        "lookbehind",
                        look.span(),
                        Witness.search(pattern, look),
                        "The JDK steps back by chars here, so it misreads a character outside the BMP, such as an emoji."
                                + " regexc steps back by code points. Narrow the lookbehind's classes to the BMP.");
            }
        }
        node.children().forEach(this::checkLookbehinds);
    }

    /** Most classes that hold a pair do no harm, as in {@code (?<!\S)}, where half a pair will do. So they are tried. */
    private boolean tripsOverPairs(Node.Look look) {
        return Trees.find(look, JdkDifferences::seesPairs).isPresent()
                && Probes.of(look, look).distinct().anyMatch(text -> differsAtEnd(look, text));
    }

    private static boolean seesPairs(Node node) {
        return node instanceof Node.Chars chars
                && (chars.set().intersects(Probes.SUPPLEMENTARY) || chars.set().intersects(Probes.LOW_SURROGATES));
    }

    private boolean differsAtEnd(Node.Look look, String text) {
        try {
            return new AcceptedPath(pattern, text, Lookbehinds.EXACT, MAX_STEPS).holdsAtEnd(look)
                    != new AcceptedPath(pattern, text, Lookbehinds.AS_IN_THE_JDK, MAX_STEPS).holdsAtEnd(look);
        } catch (AcceptedPath.GaveUp e) {
            return true;
        }
    }

    private void warn(String subject, Span span, Optional<Witness> witness, String explanation) {
        String reason = "java.util.regex %s the %s at index %s differently%s"
                .formatted(
                        witness.isPresent() ? "matches" : "may match",
                        subject,
                        span.start(),
                        witness.map(found -> ": " + found.describe()).orElse(""));
        warnings.add(String.join(
                "\n",
                reason,
                Excerpt.of(pattern.text(), span),
                explanation,
                "Or, if regexc's answer is the one you want, add @SuppressWarnings(\"regexc\")."));
    }
}
