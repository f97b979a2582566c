package dev.regexc.processor.plan;

import dev.regexc.processor.syntax.CodePointSet;
import java.util.List;

/**
 * An accelerator that lets a search skip text in which no match can start.
 *
 * @param window chars that every match has in a row. It is empty if every match ends where the text does.
 * @param before what may lie between the start of a match and the window, from right to left
 */
public record Prefilter(Needle window, List<Segment> before) {
    /** Up to so many chars of a set. */
    public record Segment(CodePointSet chars, int maxLength) {
        /** Whether nearly every char of a text is in it. */
        public boolean isBroad() {
            return Frequencies.of(chars) > 0.9;
        }
    }

    String explanation() {
        return window.length() == 0
                ? "Every match ends where the text does, so a search walks back from there."
                : "Every match contains " + window.description() + ", so a search looks for that first.";
    }
}
