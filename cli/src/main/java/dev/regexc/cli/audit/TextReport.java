package dev.regexc.cli.audit;

import dev.regexc.cli.bytecode.Place;
import dev.regexc.cli.text.Flag;
import dev.regexc.cli.text.Quoted;
import dev.regexc.compiler.hazard.HazardSearch;
import dev.regexc.compiler.syntax.Excerpt;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The report for a person. It groups the findings by the length of the text that each needs, the shortest first. */
public final class TextReport {
    private static final NavigableMap<Long, String> HEADINGS = new TreeMap<>(Map.of(
            0L, "A short text is enough: under 1,000 chars",
            1_000L, "These need 1,000 to 10,000 chars",
            10_000L, "These need 10,000 chars or more, and are harmless where texts are much shorter"));

    private TextReport() {}

    public static void write(Audit audit, PrintWriter out) {
        if (!audit.findings().isEmpty()) {
            out.println("Each text below was tried on java.util.regex of JDK "
                    + Runtime.version().feature() + ". At the length given, it causes");
            out.println("a billion reads, which take seconds, or overflows a stack of 1 MB.");
            out.println();
        }
        grouped(audit.findings(), TextReport::heading).forEach((heading, findings) -> {
            out.println("== " + heading + " (" + findings.size() + ")");
            out.println();
            // A pattern that is written in several places is shown once.
            grouped(
                            findings,
                            each -> List.of(each.found().pattern(), each.found().flags(), each.headline()))
                    .values()
                    .forEach(alike -> writeFinding(alike, out));
        });
        if (!audit.givenUp().isEmpty()) {
            out.println("== Given up on, so not known to be safe ("
                    + audit.givenUp().size() + ")");
            out.println();
            grouped(audit.givenUp(), each -> List.of(each.found().pattern(), each.obstacle()))
                    .values()
                    .forEach(alike -> writeGivenUp(alike, out));
        }
        if (audit.slowOnMarks() > 0) {
            out.println("Not listed (" + audit.slowOnMarks()
                    + "): patterns whose \\b takes quadratic time on a long run of combining marks, such as");
            out.println(HazardSearch.MARKS.expression(45_001) + ". The JDK does that for nearly any search with \\b.");
        }
        out.println(audit.summary());
    }

    /** The groups keep the order of the entries. */
    private static <T, K> Map<K, List<T>> grouped(List<T> entries, Function<T, K> key) {
        return entries.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private static String heading(Finding finding) {
        return Objects.requireNonNull(HEADINGS.floorEntry(finding.hazard().chars()))
                .getValue();
    }

    private static void writeGivenUp(List<Audit.GivenUp> alike, PrintWriter out) {
        Obstacle obstacle = alike.get(0).obstacle();
        out.println(Quoted.visible(obstacle.reason()));
        alike.forEach(each -> out.println("  at " + where(each.found().place())));
        out.println(Excerpt.of(alike.get(0).found().pattern(), obstacle.span())
                .indent(2)
                .stripTrailing());
        out.println();
    }

    private static void writeFinding(List<Finding> alike, PrintWriter out) {
        Finding finding = alike.get(0);
        out.println(finding.headline());
        alike.forEach(each -> out.println("  at " + where(each.found().place())));
        out.println(Excerpt.of(finding.found().pattern(), finding.hazard().loops())
                .indent(2)
                .stripTrailing());
        if (finding.found().flags() != 0) {
            out.println("  Flags: " + Flag.names(finding.found().flags()));
        }
        out.println("  Text: " + finding.text());
        out.println("  Cure: " + finding.cure());
        out.println();
    }

    /** As in a stack trace, which an IDE makes a link of. */
    private static String where(Place place) {
        String file = place.source().substring(place.source().lastIndexOf('/') + 1);
        String archive = place.container().matches("(?is).*\\.[jwe]ar")
                ? " in " + place.container().replaceFirst("(?s).*[/\\\\]", "")
                : "";
        return Quoted.visible(
                place.className() + "(" + file + (place.line() > 0 ? ":" + place.line() : "") + ")" + archive);
    }
}
