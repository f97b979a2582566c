package dev.regexc.benchmarks.harness;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.processor.RegexProcessor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.spi.ToolProvider;
import java.util.zip.ZipFile;

/** Runs javac with the regexc processor. Each compilation goes into a folder of its own. */
public record Javac(Workspace workspace, Map<String, String> processorOptions) {
    /** Compiles in this JVM, unless the workspace has the classes that this processor makes of these sources. */
    public Path compile(List<Source> sources) throws IOException {
        StringBuilder key = new StringBuilder().append(List.of(Runtime.version(), processorOptions, sources));
        if (workspace.kept) {
            try (ZipFile jar = new ZipFile(Workspace.CLASS_PATH)) {
                jar.stream()
                        .filter(entry -> entry.getName().contains("processor"))
                        .forEach(entry -> key.append(entry.getCrc()));
            }
        }
        Path done = workspace.root.resolve(
                "" + UUID.nameUUIDFromBytes(key.toString().getBytes(UTF_8)));
        return Files.isDirectory(done) ? done : Files.move(compile(sources, Workspace.CLASS_PATH), done);
    }

    /** Compiles in this JVM, against a class path. */
    public Path compile(List<Source> sources, String classPath) throws IOException {
        Path folder = workspace.newFolder();
        StringWriter errors = new StringWriter();
        int status = ToolProvider.findFirst("javac")
                .orElseThrow(() -> new BenchmarkException("this Java has no compiler; run the benchmarks on a JDK"))
                .run(new PrintWriter(errors), new PrintWriter(errors), "@" + arguments(sources, classPath, folder));
        require(status == 0, errors.toString());
        return folder;
    }

    /** Compiles in a fresh JVM, as a user's build does, and notes the seconds from its launch. */
    public Path fork(List<Source> sources, String classPath, int heapMegabytes, Series seconds) throws IOException {
        Path folder = workspace.newFolder();
        Path arguments = arguments(sources, classPath, folder);
        long start = System.nanoTime();
        workspace.java("-Xmx" + heapMegabytes + "m", "com.sun.tools.javac.Main", "@" + arguments);
        seconds.add((System.nanoTime() - start) / 1e9);
        return folder;
    }

    private Path arguments(List<Source> sources, String classPath, Path folder) throws IOException {
        // Debug information, which Maven asks for by default, counts in the size of a class.
        List<String> arguments = new ArrayList<>(List.of("-g", "-encoding", "UTF-8", "-d", folder.toString()));
        Path files = workspace.newFolder();
        arguments.addAll(List.of("-s", files.toString()));
        arguments.addAll(List.of("-cp", classPath, "-processor", RegexProcessor.class.getName()));
        processorOptions.forEach((key, value) -> {
            // A misspelt option would measure the wrong thing, and javac only warns of it.
            Set<String> known = new RegexProcessor().getSupportedOptions();
            require(known.contains(key), "the processor has no option " + key + "; it has " + known);
            arguments.add("-A" + key + "=" + value);
        });
        for (Source source : sources) {
            Path file = files.resolve(source.name() + ".java");
            arguments.add("" + Files.writeString(file, "package " + Source.PACKAGE + ";\n" + source.declaration()));
        }
        arguments.replaceAll(word -> '"' + word.replace("\\", "\\\\") + '"');
        return Files.write(files.resolve("arguments"), arguments);
    }
}
