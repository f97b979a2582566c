package dev.regexc.cli.audit;

import dev.regexc.cli.bytecode.FoundPattern;
import dev.regexc.compiler.hazard.Hazard;
import java.util.Locale;

/**
 * A pattern in the audited code, and its worst hazard.
 *
 * @param linear whether regexc compiles it without backtracking
 */
public record Finding(FoundPattern found, Hazard hazard, boolean linear) {
    String kind() {
        return hazard.kind().name().toLowerCase(Locale.ROOT);
    }

    String text() {
        return hazard.attack().expression(hazard.chars());
    }

    /** Such as "Quadratic time in find, at 45,000 chars". */
    String headline() {
        String summary = hazard.summary();
        boolean isSeen = found.seen().stream()
                .anyMatch(call -> call.method().equals(hazard.call().method()));
        return Character.toUpperCase(summary.charAt(0)) + summary.substring(1) + (isSeen ? "" : " (if that is called)");
    }

    String cure() {
        return linear
                ? "Move it to regexc, or " + hazard.advice() + "."
                : "regexc cannot run it in linear time, so " + hazard.advice() + ".";
    }
}
