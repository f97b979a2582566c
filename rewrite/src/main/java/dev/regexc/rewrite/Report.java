package dev.regexc.rewrite;

import dev.regexc.rewrite.source.Finding;
import dev.regexc.rewrite.source.Finding.Outcome;
import dev.regexc.rewrite.source.Reason;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What the recipe tells the user. What needs attention comes last, where a console shows it.
 *
 * @param movableInApplication how many more patterns {@link MoveApplicationToRegexc} would move
 * @param newSerialForms the sources with a class whose serial form has changed
 * @param unparsed the Java sources that OpenRewrite could not read
 * @param advice what is left to do in the build
 */
record Report(
        List<Finding> findings,
        long movableInApplication,
        Set<Path> newSerialForms,
        List<Path> unparsed,
        List<String> advice) {
    private static final int MAX_PATTERN_LENGTH = 50;

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        section(
                lines,
                "Moved:",
                with(Outcome.MOVED),
                finding -> shorten(finding) + " is now " + finding.detail()
                        + (finding.chars() > 0 && !finding.keepsHazard()
                                ? ". Hazard removed: " + finding.hazard()
                                : ""));
        section(
                lines,
                "Now compiled by RegexCompiler at run time, so that the constants they meet could move:",
                with(Outcome.AT_RUN_TIME),
                finding -> "");
        section(
                lines,
                "Not counted, as String.split needs no regex for them:",
                with(Outcome.PLAIN_SPLIT),
                Report::shorten);
        section(lines, "Not counted, as the pattern is not constant:", with(Outcome.NOT_CONSTANT), finding -> "");
        section(
                lines,
                "Not counted, as they are test inputs for code that compiles patterns at run time:",
                with(Outcome.TEST_INPUT),
                Report::shorten);
        paths(lines, "Not counted, as OpenRewrite could not parse the file:", unparsed);
        List<Finding> hazards = findings.stream()
                .filter(Finding::keepsHazard)
                .sorted(Comparator.comparingLong(Finding::chars))
                .toList();
        section(
                lines,
                "Left with a hazard (%d), the worst first:".formatted(hazards.size()),
                hazards,
                finding -> shorten(finding) + ": " + finding.hazard());
        with(Outcome.LEFT).stream()
                .collect(Collectors.groupingBy(
                        finding -> Objects.requireNonNull(finding.reason()), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparingInt(group -> -group.getValue().size()))
                .forEach(group -> left(lines, group.getKey(), group.getValue()));
        int moved = with(Outcome.MOVED).size();
        int constant = moved + with(Outcome.LEFT).size();
        lines.add(
                constant == 0
                        ? "regexc found no constant pattern to move."
                        : "regexc moved %d of %d constant patterns (%d%%)."
                                .formatted(moved, constant, 100 * moved / constant));
        long removed = findings.stream().filter(finding -> finding.chars() > 0).count() - hazards.size();
        if (removed + hazards.size() > 0) {
            lines.add("That removed %d of the %d ways to make java.util.regex hang or overflow."
                    .formatted(removed, removed + hazards.size()));
        }
        if (!with(Outcome.TEST_INPUT).isEmpty()) {
            lines.add("Tests give %d more to code that compiles patterns at run time."
                    .formatted(with(Outcome.TEST_INPUT).size()));
        }
        if (movableInApplication > 0) {
            lines.add("%s would move %d more. Use it if all the callers of this code are in this build."
                    .formatted(MoveApplicationToRegexc.class.getSimpleName(), movableInApplication));
        }
        paths(
                lines,
                "Objects of these classes that were serialized before the change can no longer be read:",
                newSerialForms);
        lines.addAll(advice);
        return lines;
    }

    private static void left(List<String> lines, Reason reason, List<Finding> members) {
        lines.add("Left (%d): %s.".formatted(members.size(), reason.title()));
        section(lines, "  Cure: " + reason.cure(), members, finding -> shorten(finding) + ": " + finding.detail());
    }

    private static void section(
            List<String> lines, String title, List<Finding> members, Function<Finding, String> detail) {
        if (!members.isEmpty()) {
            lines.add(title);
            members.forEach(finding -> lines.add(
                    ("  " + finding.file() + ":" + finding.line() + " " + detail.apply(finding)).stripTrailing()));
        }
    }

    private static void paths(List<String> lines, String title, Collection<Path> paths) {
        if (!paths.isEmpty()) {
            lines.add(title);
            paths.forEach(path -> lines.add("  " + path));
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
