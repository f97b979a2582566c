package dev.regexc.benchmarks.workload;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import dev.regexc.benchmarks.driver.Operation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** Reads and writes the files of workloads and corpora, which have one JSON object a line. */
public final class DataFiles {
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private DataFiles() {}

    /** Reads a file, or the {@code workloads.jsonl} of a folder. The texts are in the folder {@code text} beside it. */
    public static List<Workload> workloads(Path path) {
        Path file = Files.isDirectory(path) ? path.resolve("workloads.jsonl") : path;
        Path texts = file.resolveSibling("text");
        return workloads("" + file.getFileName(), text(file).lines().toList(), name -> text(texts.resolve(name)));
    }

    static List<Workload> workloads(String suite, List<String> lines, Function<String, String> texts) {
        return read(suite, lines, line -> {
            Operation operation = Operation.valueOf(string(line, "op").toUpperCase(Locale.ROOT));
            String text = texts.apply(string(line, "text"));
            int end =
                    line.has("chars") ? text.lastIndexOf('\n', line.get("chars").getAsInt()) + 1 : text.length();
            require(end > 0, "the text is empty");
            String replacement = operation == Operation.REPLACE ? string(line, "replacement") : "";
            Task task = Task.onText(operation, expression(line), text.substring(0, end), replacement);
            return new Workload(string(line, "name"), suite, TextKind.STRING, List.of(task));
        });
    }

    public static List<CorpusEntry> corpus(Path file) {
        return read(file.toString(), text(file).lines().toList(), line -> {
            String[] inputs = GSON.fromJson(line.get("inputs"), String[].class);
            return new CorpusEntry(expression(line), inputs == null ? List.of() : List.of(inputs));
        });
    }

    public static byte[] resource(String name) {
        try (InputStream in = DataFiles.class.getResourceAsStream("/dev/regexc/benchmarks/" + name)) {
            return Objects.requireNonNull(in, name).readAllBytes();
        } catch (IOException e) {
            throw new BenchmarkException("cannot read " + name, e);
        }
    }

    /** Writes ASCII, since UTF-8 cannot hold an unpaired surrogate. */
    public static void write(List<CorpusEntry> corpus, Path file) throws IOException {
        StringBuilder out = new StringBuilder();
        for (CorpusEntry entry : corpus) {
            JsonObject line = GSON.toJsonTree(entry.expression()).getAsJsonObject();
            line.add("inputs", GSON.toJsonTree(entry.inputs()));
            (GSON.toJson(line) + "\n").chars().forEach(c -> out.append(String.format(c > '~' ? "\\u%04x" : "%c", c)));
        }
        Files.writeString(file, out);
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new BenchmarkException("cannot read " + file + " as UTF-8 text: " + e, e);
        }
    }

    private static <T> List<T> read(String file, List<String> lines, Function<JsonObject, T> converter) {
        List<T> values = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            try {
                if (!lines.get(i).isBlank()) {
                    values.add(converter.apply(GSON.fromJson(lines.get(i), JsonObject.class)));
                }
            } catch (RuntimeException e) {
                throw new BenchmarkException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        require(!values.isEmpty(), file + " is empty");
        return values;
    }

    private static Expression expression(JsonObject line) {
        Expression expression = new Expression(
                string(line, "pattern"), line.has("flags") ? line.get("flags").getAsInt() : 0);
        expression.compile(); // Reports a bad pattern with its line.
        return expression;
    }

    private static String string(JsonObject line, String name) {
        require(line.has(name), name + " is missing");
        return line.get(name).getAsString();
    }
}
