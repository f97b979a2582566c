package dev.regexc.cli.audit;

import dev.regexc.compiler.syntax.PatternException;
import dev.regexc.compiler.syntax.Span;

/**
 * Why the audit gave up on a pattern.
 *
 * @param span the part of the pattern that the reason is about
 */
public record Obstacle(String reason, Span span) {
    static Obstacle of(PatternException refusal) {
        return new Obstacle(
                (refusal.isInvalid() ? "Invalid: " : "Past a limit: ") + refusal.description(),
                new Span(refusal.index(), refusal.index()));
    }

    static Obstacle unfinished(String pattern) {
        return new Obstacle("The search for a slow text could not be finished", new Span(0, pattern.length()));
    }
}
