package dev.regexc.compiler.plan;

import dev.regexc.compiler.syntax.ParsedPattern;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;

/** How a pattern will be matched. */
public sealed interface Plan permits AutomatonPlan, BacktrackingPlan {
    ParsedPattern pattern();

    /** Nothing if a text matches as a whole; else the index at which it stops matching. */
    OptionalInt mismatch(String text);

    /** Whether it is certain that no text contains a match. */
    boolean neverMatches();

    /** Sentences on the engines that run for some uses. They may quote the pattern's text. */
    List<String> explanation(Set<Use> uses);
}
