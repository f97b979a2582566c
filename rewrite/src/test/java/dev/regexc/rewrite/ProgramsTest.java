package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openrewrite.SourceFile;

/** Each folder of {@code src/test/programs} has a program that is easy to break. It must print the same afterwards. */
class ProgramsTest {
    private static final Path PROGRAMS = Path.of("src/test/programs");

    @ParameterizedTest
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @CsvSource(textBlock = """
            buffer,        0,  its text is a buffer
            callback,      0,  its replacer may rely on getting a Matcher
            cast,          0,  its replacer may rely on getting a Matcher
            deadlock,      1,  Patterns.WHITESPACE
            fold,          11, Patterns.FIRST
            generic,       0,  an override has a generic or a wider type
            genericsilent, 0,  an override has a generic or a wider type
            idioms,        4,  Patterns.A
            inherited,     1,  Patterns.DIGITS
            lambdatype,    0,  its replacer may rely on getting a Matcher
            names,         9,  Patterns.DEV
            passed,        2,  Patterns.LINE
            refl,          0,  the field Q is looked up by reflection
            same,          3,  Patterns.MAIN
            tryres,        1,  MOVED P
            """)
    void printsWhatItDidBefore(String name, long moved, String finding, @TempDir Path folder) throws Exception {
        List<SourceFile> files = DryRun.parse(read(name));
        DryRun run = DryRun.of(files);
        assertEquals(
                moved,
                run.findings().stream().filter(line -> line.contains(" MOVED ")).count(),
                run.findings()::toString);
        assertTrue(run.findings().toString().contains(finding), run.findings()::toString);
        assertEquals(run.after(), DryRun.of(files, /* isApplication= */ true).after());
        if (moved == 0) {
            assertEquals(run.before(), run.after());
        } else {
            assertEquals(
                    printed(name, run.before(), folder.resolve("before")),
                    printed(name, run.after(), folder.resolve("after")));
        }
    }

    private static String printed(String name, Map<Path, String> sources, Path folder) throws Exception {
        try (URLClassLoader loader = CompiledSources.compile(sources, folder)) {
            return CompiledSources.printedBy(name + ".Main", loader);
        }
    }

    private static String[] read(String name) throws IOException {
        List<String> sources = new ArrayList<>();
        try (Stream<Path> files = Files.list(PROGRAMS.resolve(name))) {
            for (Path file : files.sorted().toList()) {
                sources.add(Files.readString(file));
            }
        }
        return sources.toArray(String[]::new);
    }
}
