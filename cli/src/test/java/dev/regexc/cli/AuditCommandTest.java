package dev.regexc.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.regexc.cli.audit.Audit;
import dev.regexc.cli.audit.Baseline;
import dev.regexc.cli.audit.SarifReport;
import dev.regexc.cli.bytecode.PatternFinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandTest {
    private static final String CODE = """
            class A {
                boolean f(String s) {
                    return s.replaceAll("\\\\s+$", "").matches("(a|aa)+?b")
                            || s.matches("\\\\s+$") || s.matches(s);
                }
            }
            """;

    @TempDir
    Path project;

    private static List<JsonObject> findings(String... arguments) {
        Run run = Run.of(Stream.concat(Stream.of("audit", "--format", "json"), Stream.of(arguments))
                .toArray(String[]::new));
        assertEquals(0, run.status(), run::toString);
        return run.out()
                .lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    @Test
    void theTextReportHasTheWorstFirst() throws IOException {
        String report =
                Run.of("audit", Classes.compile(project, CODE).toString()).output();
        assertEquals("""
                == A short text is enough: under 1,000 chars (1)

                Exponential time in matches, at N chars
                  at p.A(A.java:3)
                    (a|aa)+?b
                    ^^^^^^^^
                  Text: "a".repeat(N)
                  Cure: Move it to regexc, or rewrite it so that the marked parts cannot match one text in several ways.

                == These need 10,000 chars or more, and are harmless where texts are much shorter (1)

                Quadratic time in find, at N chars
                  at p.A(A.java:3)
                    \\s+$
                    ^^^
                  Text: " ".repeat(N) + "a"
                  Cure: Move it to regexc, or give the loop a bound, or keep the search from starting again inside it.

                Findings: 2. Patterns checked: 3. Not constant: 1. Given up on: 0. Classes read: 4.
                """, report.substring(report.indexOf("==")).replaceAll("(?<=at |repeat\\()[\\d,]+", "N"));
    }

    @Test
    void itSaysWhichPatternsItGaveUpOnAndWhy() throws IOException {
        String code = """
                class A {
                    boolean f(String s) { return s.matches("\\033|*"); }
                    boolean g(String s) { return s.matches("\\033|*"); }
                    boolean h(String s) { return s.matches("(?c)a+"); }
                    boolean i(String s) { return s.matches("%s"); }
                }
                """.formatted("(".repeat(300) + ")".repeat(300));
        String report =
                Run.of("audit", Classes.compile(project, code).toString()).output();
        assertLinesMatch("""
                == Given up on, so not known to be safe (4)

                Invalid: quantifier * has nothing to repeat
                  at p.A(A.java:2)
                  at p.A(A.java:3)
                    \\u001B|*
                           ^

                The search for a slow text could not be finished
                  at p.A(A.java:4)
                    (?c)a+
                    ^^^^^^

                Past a limit: nesting is deeper than the limit of 250 groups and classes
                  at p.A(A.java:5)
                >> the excerpt >>
                Findings: 0. Patterns checked: 0. Not constant: 0. Given up on: 4. Classes read: 4.
                """.lines(), report.lines());
    }

    @Test
    void aPatternThatItGaveUpOnStillCountsAsSlowOnMarks() throws IOException {
        String code = "class A { Object f(String s) { return s.split(\"\\\\b" + "a+b".repeat(1_000) + "\"); } }";
        String report =
                Run.of("audit", Classes.compile(project, code).toString()).output();
        assertTrue(report.contains("Given up on: 1.") && report.contains("Not listed (1)"), report);
    }

    @Test
    void aBaselineLetsOnlyNewHazardsFail() throws IOException {
        String classes = Classes.compile(project, CODE).toString();
        assertEquals(3, Run.of("audit", "--fail-below", "1000", classes).status());
        assertEquals(0, Run.of("audit", "--fail-below", "10", classes).status());
        // This is how Windows PowerShell saves what is sent to a file.
        String report = Run.of("audit", "--format=json", classes).out().replace("\n", "\r\n");
        String baseline = Files.writeString(project.resolve("known.json"), report, StandardCharsets.UTF_16)
                .toString();

        Classes.compile(project, "\n\n" + CODE);
        assertTrue(Run.of("audit", "--fail-below=1000", "--baseline", baseline, classes)
                .output()
                .startsWith("Findings: 0, and 2 in the baseline."));
        Classes.compile(project, CODE + "class B { Object g(String s) { return s.split(\"(x|xx)+?y\"); } }");
        assertEquals(
                List.of("p.B"),
                findings("--baseline", baseline, classes).stream()
                        .map(finding -> finding.get("class").getAsString())
                        .toList());
        assertTrue(Run.of("audit", "--baseline", project.resolve("Pattern.java").toString(), classes)
                .refusal()
                .contains("line 1 of"));
    }

    @Test
    void aPatternStaysTextInEveryFormat() throws IOException {
        String classes = Classes.compile(
                        project,
                        "class A { Object f(String s) { return s.split(\"\\033\\\\[2J\\n\\177\\uD800?(.+)+?\\\\1x{2}\"); } }")
                .toString();
        for (String format : List.of("text", "json", "sarif")) {
            String report = Run.of("audit", "--format", format, classes).out();
            assertTrue(
                    report.contains("2J") && report.chars().allMatch(c -> c == '\n' || (c >= ' ' && c <= '~')), report);
        }
        JsonObject finding = findings(classes).get(0);
        assertEquals(
                "\033\\[2J\n\177\uD800?(.+)+?\\1x{2}", finding.get("pattern").getAsString());
        assertFalse(finding.get("linear").getAsBoolean());
    }

    @Test
    void theSarifIsValidAndNamesTheSourceFromTheRoot() throws IOException {
        Path classes = Classes.compile(project.resolve("my module"), CODE);
        StringWriter sarif = new StringWriter();
        Audit audit = Audit.of(
                PatternFinder.read(List.of(classes), warning -> fail(warning)), new Baseline(), (done, all) -> {});
        SarifReport.write(audit, "1.0.0", project, new PrintWriter(sarif));
        try (InputStream schema = getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json")) {
            assertEquals(
                    List.of(),
                    SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                            .getSchema(schema)
                            .validate(sarif.toString(), InputFormat.JSON));
        }
        assertTrue(
                sarif.toString()
                        .contains("{\"uri\":\"my%20module/src/main/java/p/A.java\"},\"region\":{\"startLine\":3}"),
                sarif::toString);
    }

    @Test
    void itReadsNestedJarsAndNamesWhatIsBroken() throws IOException {
        byte[] good = Files.readAllBytes(Classes.compile(project, CODE).resolve("p/A.class"));
        byte[] deep = Classes.archive(Map.of("p/A.class", good));
        for (int level = 0; level < 4; level++) {
            deep = Classes.archive(Map.of("inner.jar", deep));
        }
        Path boot = Files.write(
                project.resolve("boot.jar"),
                Classes.archive(Map.of(
                        "BOOT-INF/classes/Cut.class",
                        Arrays.copyOf(good, 200),
                        "BOOT-INF/classes/Huge.class",
                        new byte[17 << 20],
                        "BOOT-INF/lib/broken.jar",
                        new byte[100],
                        "BOOT-INF/lib/deep.jar",
                        deep,
                        "BOOT-INF/lib/lib.jar",
                        Classes.archive(Map.of("p/A.class", good)))));
        Path text = Files.writeString(project.resolve("text.jar"), "not a jar");
        Run run = Run.of("audit", boot.toString(), text.toString());
        assertEquals(0, run.status());
        assertTrue(run.out().contains("at p.A(A.java:3) in lib.jar"), run::toString);
        assertLinesMatch(
                List.of(
                        ".*Cut.class: it is damaged",
                        ".*Huge.class: it is larger than the limit of 16 MB for a class",
                        ".*broken.jar: it is empty, or no archive",
                        ".*inner.jar: archives are nested deeper than the limit of 4",
                        "warning: skipped .*text.jar: .*"),
                run.err().lines().toList());
    }

    @Test
    void anArchiveThatClaimsGigabytesIsRefusedUnread() throws IOException {
        byte[] jar = Classes.archive(Map.of("big.jar", new byte[100]));
        int centralDirectory = new String(jar, ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(jar).order(ByteOrder.LITTLE_ENDIAN).putInt(centralDirectory + 24, Integer.MAX_VALUE);
        String refusal = Run.of(
                        "audit", Files.write(project.resolve("bomb.jar"), jar).toString())
                .refusal();
        assertTrue(
                refusal.contains("more than the limit of 1 GB") && refusal.contains("found no class to audit"),
                refusal);
        assertTrue(Run.of("audit", "missing.jar").refusal().startsWith("error: there is no file \"missing.jar\""));
    }
}
