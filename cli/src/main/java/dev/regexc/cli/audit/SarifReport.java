package dev.regexc.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.cli.bytecode.Place;
import dev.regexc.compiler.format.JavaText;
import dev.regexc.compiler.hazard.Hazard;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** SARIF 2.1.0, for code scanning. */
public final class SarifReport {
    /** A text below these lengths fits in a form's field, or in a request's header. */
    private static final int ERROR_BELOW = 1_000;

    private static final int WARNING_BELOW = 10_000;

    private SarifReport() {}

    /** Writes a report whose paths are relative to a folder. */
    public static void write(Audit audit, String version, Path root, PrintWriter out) throws IOException {
        SourceFiles sources = new SourceFiles(root);
        Map<List<Object>, Integer> copies = new HashMap<>();
        Object driver = object(
                "name",
                "regexc",
                "version",
                version,
                "rules",
                Stream.of(Hazard.Kind.values()).map(SarifReport::rule).toList());
        List<Object> results = audit.findings().stream()
                .map(finding -> result(finding, sources, copies.merge(Baseline.key(finding.found()), 1, Integer::sum)))
                .toList();
        out.println(JsonReport.ascii(object(
                "$schema", "https://json.schemastore.org/sarif-2.1.0.json",
                "version", "2.1.0",
                "runs", List.of(object("tool", object("driver", driver), "results", results)))));
    }

    private static Object rule(Hazard.Kind kind) {
        String description = switch (kind) {
            case EXPONENTIAL -> "A regular expression can take exponential time";
            case POLYNOMIAL -> "A regular expression can take quadratic or worse time";
            case OVERFLOW -> "A regular expression can overflow the stack";
        };
        String weakness = kind == Hazard.Kind.OVERFLOW ? "external/cwe/cwe-674" : "external/cwe/cwe-1333";
        return object(
                "id",
                kind.name().toLowerCase(Locale.ROOT),
                "shortDescription",
                object("text", description),
                "properties",
                object("tags", List.of("security", weakness)));
    }

    /** @param copy which of the equal patterns in its class it is */
    private static Object result(Finding finding, SourceFiles sources, int copy) {
        Place place = finding.found().place();
        long chars = finding.hazard().chars();
        String message = finding.headline() + ". The pattern "
                + JavaText.literal(finding.found().pattern()) + " shows it on " + finding.text() + ". "
                + finding.cure();
        String uri = URLEncoder.encode(sources.pathOf(place), UTF_8)
                .replace("%2F", "/")
                .replace("+", "%20");
        byte[] identity =
                JavaText.literal(Baseline.key(finding.found()).toString()).getBytes(UTF_8);
        return object(
                "ruleId", finding.kind(),
                "level", chars < ERROR_BELOW ? "error" : chars < WARNING_BELOW ? "warning" : "note",
                "message", object("text", plain(message)),
                "locations",
                        List.of(object(
                                "physicalLocation",
                                        object(
                                                "artifactLocation",
                                                object("uri", uri),
                                                "region",
                                                object("startLine", Math.max(1, place.line()))),
                                "logicalLocations",
                                        List.of(object("fullyQualifiedName", place.className(), "kind", "type")))),
                "partialFingerprints", object("regexcPattern/v1", UUID.nameUUIDFromBytes(identity) + ":" + copy),
                "properties", JsonReport.fields(finding));
    }

    /** In a message, braces mark a placeholder and brackets a link. */
    private static String plain(String message) {
        return message.replace("{", "{{").replace("}", "}}").replace("](", "\\](");
    }

    private static Object object(Object... namesAndValues) {
        Map<Object, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            object.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return object;
    }
}
