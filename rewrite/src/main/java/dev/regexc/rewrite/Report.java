package dev.regexc.rewrite;

import dev.regexc.rewrite.source.Finding;
import dev.regexc.rewrite.source.Finding.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What the recipe tells the user. What needs attention comes last, where a console shows it.
 *
 * @param unparsed the Java sources that OpenRewrite could not read
 * @param advice what is left to do in the build
 */
record Report(List<Finding> findings, List<Path> unparsed, List<String> advice) {
    private static final int MAX_PATTERN_LENGTH = 50;

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        section(lines, "Moved", Outcome.MOVED, finding -> shorten(finding) + " is now " + finding.detail());
        section(lines, "Left, as String.split needs no regex for them", Outcome.PLAIN_SPLIT, Report::shorten);
        section(lines, "Left, as the pattern or its flags are not constant", Outcome.NOT_CONSTANT, finding -> "");
        section(lines, "Left", Outcome.LEFT, finding -> shorten(finding) + ": " + finding.detail());
        if (!unparsed.isEmpty()) {
            lines.add("Left, as OpenRewrite could not parse them:");
            unparsed.forEach(path -> lines.add("  " + path));
        }
        int moved = with(Outcome.MOVED).size();
        int constant = moved + with(Outcome.LEFT).size();
        lines.add(
                constant == 0
                        ? "regexc found no constant pattern to move."
                        : "regexc moved %d of %d constant patterns (%d%%)."
                                .formatted(moved, constant, 100 * moved / constant));
        lines.addAll(advice);
        return lines;
    }

    private void section(List<String> lines, String title, Outcome outcome, Function<Finding, String> detail) {
        List<Finding> members = with(outcome);
        if (!members.isEmpty()) {
            lines.add(title + ":");
            members.forEach(finding -> lines.add(
                    ("  " + finding.file() + ":" + finding.line() + " " + detail.apply(finding)).stripTrailing()));
        }
    }

    private List<Finding> with(Outcome outcome) {
        return findings.stream().filter(finding -> finding.outcome() == outcome).toList();
    }

    private static String shorten(Finding finding) {
        String pattern = finding.pattern();
        return pattern.length() <= MAX_PATTERN_LENGTH ? pattern : pattern.substring(0, MAX_PATTERN_LENGTH) + "...";
    }
}
