package dev.regexc.benchmarks.javac;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/**
 * Runs javac in a fresh JVM, as a user's build does.
 *
 * @param classPath has the processor and the runtime
 */
public record ForkedJavac(String classPath, Map<String, String> processorOptions) {
    /** Writes the sources into a folder, and returns the arguments with which {@code java} compiles them there. */
    public List<String> arguments(Collection<Source> sources, Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                "com.sun.tools.javac.Main",
                "-g",
                "-cp",
                classPath,
                "-processorpath",
                classPath,
                "-d",
                folder.toString()));
        processorOptions.forEach((key, value) -> arguments.add("-A" + key + "=" + value));
        for (Source source : sources) {
            Path file = folder.resolve(Path.of(source.getName()).getFileName());
            arguments.add(Files.writeString(file, source.getCharContent(false)).toString());
        }
        return arguments;
    }
}
