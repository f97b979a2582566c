package dev.regexc.benchmarks.workload;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line of a corpus file: a pattern, and perhaps some inputs for it. */
public record CorpusEntry(Expression expression, List<String> inputs) {
    private record Line(
            @Nullable String pattern, int flags, @Nullable List<String> inputs) {}

    private static final Pattern NOT_ASCII = Pattern.compile("[^ -~]");

    /** Writes ASCII, since UTF-8 cannot hold an unpaired surrogate. */
    public static void write(List<CorpusEntry> entries, Path file) throws IOException {
        Gson gson = new GsonBuilder().disableHtmlEscaping().create();
        Files.write(
                file,
                entries.stream()
                        .map(entry -> gson.toJson(
                                new Line(entry.expression.pattern(), entry.expression.flags(), entry.inputs)))
                        .map(json -> NOT_ASCII.matcher(json).replaceAll(match -> escape(match.group())))
                        .toList());
    }

    private static String escape(String text) {
        return text.chars().mapToObj(c -> String.format("\\\\u%04x", c)).collect(Collectors.joining());
    }

    public static List<CorpusEntry> read(Path file) {
        return JsonLines.read(file, Line.class, line -> {
            Expression expression = new Expression(JsonLines.required(line.pattern(), "pattern"), line.flags());
            expression.compile(); // Reports a bad pattern with its line.
            return new CorpusEntry(expression, Objects.requireNonNullElse(line.inputs(), List.of()));
        });
    }
}
