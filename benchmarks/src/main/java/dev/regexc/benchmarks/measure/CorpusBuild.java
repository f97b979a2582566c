package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.javac.Javac;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Times the processor and javac on patterns, one interface for each. */
public record CorpusBuild(Javac javac, Workspace workspace) {
    /** One compilation of many patterns, and the bytes of generated classes for each. */
    public record Together(double seconds, Sample classBytes) {}

    /** A compilation of one pattern. */
    public record Alone(Expression expression, double seconds, boolean needsBacktracking) {}

    /** Compiles all the patterns at once, with backtracking allowed. */
    public Together together(List<Expression> expressions) throws IOException {
        List<Source> sources = expressions.stream()
                .map(expression -> Source.regexInterface(expression, true))
                .toList();
        Path folder = workspace.newFolder();
        long start = System.nanoTime();
        javac.compile(sources, folder);
        double seconds = secondsSince(start);

        Map<String, Long> bytes = new HashMap<>();
        try (DirectoryStream<Path> classes =
                Files.newDirectoryStream(folder.resolve(Source.PACKAGE), "*Matcher*.class")) {
            for (Path file : classes) {
                String outerClass = String.valueOf(file.getFileName()).replaceFirst("[$.].*", "");
                bytes.merge(outerClass, Files.size(file), Long::sum);
            }
        }
        return new Together(seconds, new Sample(bytes.values().stream().mapToDouble(Long::doubleValue)));
    }

    /** Compiles one pattern, without backtracking allowed. */
    public Alone alone(Expression expression) throws IOException {
        List<Source> sources = List.of(Source.regexInterface(expression, false));
        Path folder = workspace.newFolder();
        long start = System.nanoTime();
        boolean compiled = javac.compiles(sources, folder);
        return new Alone(expression, secondsSince(start), !compiled);
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
