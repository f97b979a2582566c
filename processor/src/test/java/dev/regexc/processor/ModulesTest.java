package dev.regexc.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several modules in one compilation. */
class ModulesTest {
    @TempDir
    Path directory;

    private final List<String> sources = new ArrayList<>();

    @Test
    void twoModulesMayEachHaveATypeOfOneName() throws IOException {
        for (String module : List.of("one", "two")) {
            add(module + "/module-info.java", "module %s { requires dev.regexc; }".formatted(module));
            add(module + "/p/Word.java", """
                    package p;
                    @dev.regexc.Regex("(%1$s)") public record Word(String %1$s) {
                        static String use() { return WordMatcher.INSTANCE.parse("").orElseThrow().%1$s(); }
                    }""".formatted(module));
        }
        assertEquals("", build());
        for (String module : List.of("one", "two")) {
            assertTrue(Files.readString(directory.resolve("out/" + module + "/p/WordMatcher.java"))
                    .contains("(" + module + ")"));
        }
    }

    @Test
    void aTypeFromAModuleThatIsNotReadIsNamed() throws IOException {
        add("lib/module-info.java", "module lib { requires java.sql; exports lib; }");
        add("lib/lib/Row.java", "package lib; public record Row(java.sql.Date day) {}");
        add("lib/lib/Day.java", "package lib; public record Day(java.util.Optional<java.sql.Date> day) {}");
        add("app/module-info.java", "module app { requires dev.regexc; requires lib; }");
        add("app/app/Rows.java", """
                package app;
                @dev.regexc.Regex("(.+)") interface Rows { lib.Row parse(String text); lib.Day parseDay(String text); }""");
        String output = build();
        for (String expected : List.of(
                "component day of Row cannot be converted: java.sql.Date is in module java.sql, and module app cannot see it",
                "component day of Day cannot be converted",
                "Add \"requires java.sql;\" to module app",
                "2 errors")) {
            assertTrue(output.contains(expected), output);
        }

        Files.writeString(
                directory.resolve("src/app/module-info.java"),
                "module app { requires dev.regexc; requires lib; requires java.sql; }");
        assertEquals("", build());
    }

    private void add(String name, String source) throws IOException {
        Path file = directory.resolve("src").resolve(name);
        Files.createDirectories(file.getParent());
        sources.add(Files.writeString(file, source).toString());
    }

    /** Returns what javac printed. */
    private String build() {
        List<String> arguments =
                new ArrayList<>(List.of("-d", directory.resolve("out").toString()));
        arguments.addAll(
                List.of("--module-source-path", directory.resolve("src").toString()));
        arguments.addAll(List.of("--module-path", UserCode.runtime().toString()));
        arguments.addAll(List.of("-processor", RegexProcessor.class.getName()));
        arguments.addAll(sources);
        StringWriter output = new StringWriter();
        PrintWriter out = new PrintWriter(output, true);
        ToolProvider.findFirst("javac").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        return output.toString();
    }
}
