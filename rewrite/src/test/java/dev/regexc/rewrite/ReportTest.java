package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openrewrite.SourceFile;
import org.openrewrite.java.marker.JavaSourceSet;

class ReportTest {
    @Test
    void groupsWhatWasLeftByReasonAndGivesTheLinesOfTheChangedFile() {
        DryRun run = DryRun.on("""
                import java.util.regex.Pattern;

                class A {
                    boolean test(String s, StringBuilder other) {
                        return s.matches("\\\\d+")
                                || s.matches("(.)\\\\1")
                                || s.split(",").length > 1
                                || Pattern.matches(other.toString(), s)
                                || has(s, "a+")
                                || has(s, "b+");
                    }

                    public boolean has(String s, String regex) {
                        return Pattern.compile(regex).matcher(s).find();
                    }
                }
                """);
        assertEquals(
                """
                Moved:
                  A.java:7 "\\\\d+" is now Patterns.DIGITS
                Not counted, as String.split needs no regex for them:
                  A.java:9 ","
                Not counted, as the pattern is not constant:
                  A.java:10
                Left (2): A public or protected field or signature would change.
                  Cure: Make it private. If all of its callers are in this build, run MoveApplicationToRegexc.
                  A.java:11 "a+": the method has is public (A.java:15)
                  A.java:12 "b+": the method has is public (A.java:15)
                Left (1): regexc refuses the pattern, or warns that the JDK may answer differently.
                  Cure: Rewrite the pattern as "regexc explain" suggests, or move it by hand.
                  A.java:8 "(.)\\\\1": regexc refuses it: backreference \\1 at index 3 cannot be compiled to a DFA
                regexc moved 1 of 4 constant patterns (25%).
                MoveApplicationToRegexc would move 2 more. Use it if all the callers of this code are in this build.
                Found no build file to edit for the project. Add these dependencies, in Gradle's words:
                  implementation("dev.regexc:regexc-runtime-java8:VERSION")
                  annotationProcessor("dev.regexc:regexc-processor:VERSION")
                """.replace("VERSION", BuildTest.VERSION).lines().toList(),
                run.report().lines());
    }

    @Test
    void marksTheHazardsThatItRemovesAndListsFirstThoseThatItLeaves() {
        DryRun run = DryRun.on("""
                import java.util.regex.Pattern;

                class A {
                    public static final Pattern SAFE = Pattern.compile("x"), SLOW = Pattern.compile("a+b"), WORSE = Pattern.compile("(a|a)+?b");
                    private static final Pattern WHOLE = Pattern.compile("c+d");
                    boolean test(String s) { return WHOLE.matcher(s.replaceAll("e+f", "")).matches(); }
                }
                """);
        assertLinesMatch(
                List.of(
                        "Moved:",
                        ".* \"c\\+d\" is now WHOLE",
                        ".* \"e\\+f\" is now \\S+ Hazard removed: quadratic time in find, at .*",
                        "Left with a hazard (2), the worst first:",
                        ".*\\(a\\|a\\).*: exponential time in .*",
                        ".*\"a\\+b\": quadratic time in find, .*",
                        ">> by reason >>",
                        "That removed 1 of the 3 ways to make java.util.regex hang or overflow.",
                        ">> advice >>"),
                run.report().lines());
    }

    @Test
    void namesTheClassesWhoseSerialFormChanges() {
        DryRun run = DryRun.of(DryRun.parse("""
                class A implements java.io.Serializable {
                    private static final long serialVersionUID = 1;
                    private final java.util.regex.Pattern word = java.util.regex.Pattern.compile("\\\\w+");
                }
                """), /* isApplication= */ true);
        assertTrue(
                String.join("\n", run.report().lines()).contains("can no longer be read:\n  A.java"),
                run.report().lines()::toString);
    }

    @Test
    void keepsTheSignatureOfCodeThatGetsConstantsOnlyFromItsTests() {
        List<SourceFile> files = DryRun.parse(
                "class Filter { static boolean keeps(String line, String regex) { return line.matches(regex); } }",
                "class FilterTest { boolean kept = Filter.keeps(\"aa\", \"a+\"); }");
        SourceFile test =
                files.get(1).withMarkers(files.get(1).getMarkers().add(JavaSourceSet.build("test", List.of())));
        DryRun run = DryRun.of(List.of(files.get(0), test), /* isApplication= */ true);
        assertEquals(run.before(), run.after());
        assertTrue(
                run.report().lines().contains("Tests give 1 more to code that compiles patterns at run time."),
                run.report().lines()::toString);
    }

    @Test
    void saysWhichPatternStillBacktracks() {
        DryRun run = DryRun.on("""
                class A {
                    boolean test(String s, boolean twice) {
                        return s.matches(twice ? "(.+)\\\\1" : "a+");
                    }
                }
                """);
        assertEquals(
                List.of(true, false),
                run.findings().stream()
                        .map(line -> line.contains("allowBacktracking = true"))
                        .toList());
    }
}
