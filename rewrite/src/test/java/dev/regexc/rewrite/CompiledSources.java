package dev.regexc.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regexc.RegexMatcher;
import dev.regexc.compiler.RegexCompiler;
import dev.regexc.processor.RegexProcessor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Builds sources with the processor and without a warning, and runs them. */
final class CompiledSources {
    private CompiledSources() {}

    /** The runtime and the compiler. */
    static List<Path> libraries() {
        return List.of(home(RegexMatcher.class), home(RegexCompiler.class));
    }

    private static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** What {@code A.run()} returns. */
    static String run(Map<Path, String> sources, Path folder) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = compile(sources, folder)) {
            var run = loader.loadClass("A").getDeclaredMethod("run");
            run.setAccessible(true);
            return Objects.toString(run.invoke(null));
        }
    }

    /** What the method {@code main} of a class prints. */
    static String printedBy(String name, ClassLoader loader) throws ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
        } finally {
            System.setOut(console);
        }
        return printed.toString(StandardCharsets.UTF_8);
    }

    static URLClassLoader compile(Map<Path, String> sources, Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Map.Entry<Path, String> source : sources.entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(file.getParent());
            files.add(Files.writeString(file, source.getValue()));
        }
        List<String> options = List.of(
                "-Xlint:all,-processing,-serial",
                "-Werror",
                "-cp",
                libraries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)),
                "-d",
                folder.toString());
        JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, null)) {
            JavaCompiler.CompilationTask task =
                    javac.getTask(messages, manager, null, options, null, manager.getJavaFileObjectsFromPaths(files));
            task.setProcessors(List.of(new RegexProcessor()));
            task.call();
        }
        assertEquals("", messages.toString(), sources::toString);
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, CompiledSources.class.getClassLoader());
    }
}
