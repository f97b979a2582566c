package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.RegexMatcher;
import dev.regexc.processor.RegexProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Builds sources with the processor and without a warning, and runs them. */
final class CompiledSources {
    private CompiledSources() {}

    /** What {@code A.run()} returns. */
    static String run(Map<Path, String> sources, Path folder)
            throws IOException, ReflectiveOperationException, URISyntaxException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<Path, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            files.add(Files.writeString(file, source.getValue()));
        }
        Path runtime = Path.of(RegexMatcher.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> options = List.of(
                "-Xlint:all,-processing,-serial", "-Werror", "-cp", runtime.toString(), "-d", folder.toString());
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
            JavaCompiler.CompilationTask task =
                    javac.getTask(messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(new RegexProcessor()));
            task.call();
        }
        assertEquals("", messages.toString(), sources::toString);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, CompiledSources.class.getClassLoader())) {
            var run = loader.loadClass("A").getDeclaredMethod("run");
            run.setAccessible(true);
            return Objects.toString(run.invoke(null));
        }
    }
}
