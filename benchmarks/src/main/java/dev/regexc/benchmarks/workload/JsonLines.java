package dev.regexc.benchmarks.workload;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a file with one JSON object a line. */
public final class JsonLines {
    private JsonLines() {}

    /** Binds each line to {@code form} and converts it. The converter rejects a line by IllegalArgumentException. */
    static <F, T> List<T> read(Path file, Class<F> form, Function<F, T> converter) {
        Gson gson = new Gson();
        List<String> lines = text(file).lines().toList();
        List<T> values = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (lines.get(i).isBlank()) {
                continue;
            }
            try {
                values.add(converter.apply(required(gson.fromJson(lines.get(i), form), "the object")));
            } catch (JsonParseException | IllegalArgumentException e) {
                throw new BenchmarkException(file + ":" + (i + 1) + ": " + e.getMessage(), e);
            }
        }
        if (values.isEmpty()) {
            throw new BenchmarkException(file + " is empty");
        }
        return values;
    }

    static <T> T required(@Nullable T value, String name) {
        if (value == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return value;
    }

    public static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new BenchmarkException("cannot read " + file + " as UTF-8 text: " + e, e);
        }
    }
}
