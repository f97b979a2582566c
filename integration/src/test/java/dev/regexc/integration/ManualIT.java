package dev.regexc.integration;

import static dev.regexc.integration.Project.PROCESSOR;
import static dev.regexc.integration.Project.RUNTIME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true: its Java compiles and prints what its comments say, and its Maven set-up is the tested one. */
class ManualIT {
    private static final Path ROOT = Path.of("..");
    private static final Pattern TYPE =
            Pattern.compile("(?m)^(?:public |sealed )?(?:interface|class|record|enum) (\\w+)");
    private static final Pattern PRINTED = Pattern.compile("System\\.out\\.println\\(.*\\);\\s+// (.*)");

    /** The README shows its imports. The other pages leave them out. */
    private static final String IMPORTS = """
            import dev.regexc.*; import dev.regexc.compiler.*; import java.io.*; import java.math.*; import java.time.*; import java.util.*;
            import java.util.function.*; import java.util.regex.*; import java.util.stream.*;
            """;

    /** A block that declares a type is a source file. Any other is a block of statements in main. */
    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/annotation.md", "docs/many.md", "docs/migrating.md", "docs/run-time.md"})
    void theJavaRunsAsWritten(String page, @TempDir Path directory) throws Exception {
        String imports = page.equals("README.md") ? "" : IMPORTS;
        Project project = new Project(directory);
        StringBuilder statements = new StringBuilder();
        for (String block : blocks(page, "java")) {
            Matcher type = TYPE.matcher(block);
            if (type.find()) {
                project.add(type.group(1) + ".java", imports + block);
            } else {
                statements.append("{\n").append(block).append("}\n");
            }
        }
        project.add(
                "Main.java", imports + "class Main { public static void main(String[] args) {\n" + statements + "} }");
        String expected = PRINTED.matcher(statements)
                .results()
                .map(line -> line.group(1) + "\n")
                .collect(Collectors.joining());
        assertFalse(expected.isEmpty());

        String libraries = Project.path(RUNTIME, Project.jar("regexc-compiler"));
        project.javac("-Xlint:all", "-cp", libraries, "-processorpath", PROCESSOR)
                .assertPrints("");
        project.java("-cp", Project.path(libraries, "out"), "Main").assertPrints(expected);
    }

    @Test
    void theMavenSetUpOfTheReadmeIsTheOneThatIsBuilt() throws IOException {
        String tested = Files.readString(Path.of("src/it/maven/pom.xml"))
                .replace("@project.version@", System.getProperty("projectVersion"))
                .replaceAll("\\s", "");
        List<String> elements = Pattern.compile("<(dependency|plugin)>.*?</\\1>")
                .matcher(String.join("", blocks("README.md", "xml")).replaceAll("\\s", ""))
                .results()
                .map(element -> element.group())
                .toList();
        assertEquals(2, elements.size());
        elements.forEach(element -> assertTrue(tested.contains(element), element));
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }
}
