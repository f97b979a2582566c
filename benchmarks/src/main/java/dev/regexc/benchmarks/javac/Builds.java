package dev.regexc.benchmarks.javac;

import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * Compiles on all cores, and only what the workspace does not hold yet. Classes are reused while the sources, the
 * processor's classes, its options and the JDK stay the same. A change to the runtime alone compiles nothing.
 */
public record Builds(Workspace workspace, Map<String, String> processorOptions) {
    private static final int SOURCES_IN_A_BATCH = 40;

    /** What the processor makes of a pattern. */
    public enum Verdict {
        LINEAR,
        NEEDS_BACKTRACKING,
        REFUSED
    }

    /** A folder with the matchers of those patterns that were not refused. */
    public record Survey(Path classes, Map<Expression, Verdict> verdicts) {}

    private interface Step<T> {
        void run(Javac javac, List<T> batch, Path folder) throws IOException;
    }

    /** Compiles sources that do not name each other, and returns the folder of their classes. */
    public Path compile(List<Source> sources) throws IOException {
        return build("classes", sources, sources, Javac::compile);
    }

    /** Compiles an interface for each pattern, with {@code allowBacktracking} only where it is needed. */
    public Survey survey(List<Expression> expressions) throws IOException {
        Path folder = build("survey", interfaces(expressions, false), expressions, Builds::surveyBatch);
        Map<Expression, Verdict> verdicts = new HashMap<>();
        for (Expression expression : expressions) {
            verdicts.put(expression, Verdict.valueOf(Files.readString(verdictFile(folder, expression))));
        }
        return new Survey(folder, verdicts);
    }

    private static void surveyBatch(Javac javac, List<Expression> batch, Path folder) throws IOException {
        List<Source> accepted = new ArrayList<>();
        List<Expression> left = batch;
        for (Verdict verdict : List.of(Verdict.LINEAR, Verdict.NEEDS_BACKTRACKING)) {
            List<Source> sources = interfaces(left, verdict == Verdict.NEEDS_BACKTRACKING);
            Set<Source> refused = sources.isEmpty() ? Set.of() : javac.generate(sources, folder);
            List<Expression> next = new ArrayList<>();
            for (int i = 0; i < sources.size(); i++) {
                boolean failed = refused.contains(sources.get(i));
                Files.writeString(verdictFile(folder, left.get(i)), (failed ? Verdict.REFUSED : verdict).name());
                if (failed) {
                    next.add(left.get(i));
                } else {
                    accepted.add(sources.get(i));
                    accepted.add(Source.generatedIn(folder, Source.matcherName(left.get(i))));
                }
            }
            left = next;
        }
        if (!accepted.isEmpty()) {
            javac.compilePlain(accepted, folder);
        }
    }

    private static Path verdictFile(Path folder, Expression expression) {
        return folder.resolve(Source.matcherName(expression) + ".verdict");
    }

    private static List<Source> interfaces(List<Expression> expressions, boolean allowBacktracking) {
        return expressions.stream()
                .map(expression -> Source.regexInterface(expression, allowBacktracking))
                .toList();
    }

    private <T> Path build(String kind, List<Source> sources, List<T> items, Step<T> step) throws IOException {
        Path done = workspace.resolve(kind + "-" + key(sources));
        if (Files.isDirectory(done)) {
            return done;
        }
        Path folder = workspace.newFolder();
        Files.createDirectory(folder.resolve(Source.PACKAGE));
        try {
            IntStream.range(0, (items.size() + SOURCES_IN_A_BATCH - 1) / SOURCES_IN_A_BATCH)
                    .parallel()
                    .map(batch -> batch * SOURCES_IN_A_BATCH)
                    .forEach(from -> {
                        try (Javac javac = new Javac(processorOptions)) {
                            step.run(
                                    javac,
                                    items.subList(from, Math.min(items.size(), from + SOURCES_IN_A_BATCH)),
                                    folder);
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        }
                    });
        } catch (UncheckedIOException e) {
            throw new IOException(e);
        }
        return Files.move(folder, done);
    }

    private UUID key(List<Source> sources) throws IOException {
        StringBuilder key = new StringBuilder().append(Runtime.version()).append(new TreeMap<>(processorOptions));
        Class<?> processor = Javac.processor().getClass();
        for (byte[] bytes :
                Jars.classes(Jars.home(processor), processor.getPackageName()).values()) {
            key.append(UUID.nameUUIDFromBytes(bytes));
        }
        sources.forEach(source -> key.append(source.getCharContent(false)));
        return UUID.nameUUIDFromBytes(key.toString().getBytes(StandardCharsets.UTF_8));
    }
}
