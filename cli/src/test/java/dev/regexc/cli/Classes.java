package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Compiled code for the audit to read. */
final class Classes {
    private Classes() {}

    /** Compiles {@code p/A.java} below a project's {@code src/main/java}, and returns the folder of its classes. */
    static Path compile(Path project, String body, String... options) throws IOException {
        Path source =
                Files.createDirectories(project.resolve("src/main/java/p")).resolve("A.java");
        Files.writeString(source, "package p; import java.util.*; import java.util.regex.*; " + body);
        Path annotation = Files.writeString(project.resolve("Pattern.java"), """
                package jakarta.validation.constraints;
                import java.lang.annotation.*;
                @Retention(RetentionPolicy.RUNTIME) @Repeatable(Pattern.List.class)
                @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
                public @interface Pattern {
                    String regexp();
                    Flag[] flags() default {};
                    enum Flag { DOTALL }
                    @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER, ElementType.TYPE_USE})
                    @interface List { Pattern[] value(); }
                }
                """);
        Path classes = project.resolve("target/classes");
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "-proc:none",
                "-encoding",
                "UTF-8",
                "-d",
                classes.toString(),
                source.toString(),
                annotation.toString()));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        return classes;
    }

    static byte[] archive(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
