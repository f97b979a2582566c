package dev.regexc.processor.testing;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The patterns in the folder that the system property {@value #PROPERTY} names, one JSON object a line. */
public final class Corpus {
    public static final String PROPERTY = "regexc.corpus";

    /** The files whose patterns {@code java.util.regex} accepts. */
    public static final List<String> VALID = List.of("rust-regex", "openjdk", "user-agents", "grok", "real-world");

    public record Entry(String pattern, int flags, List<String> inputs) {}

    private Corpus() {}

    public static List<Entry> read(String name) {
        Gson gson = new Gson();
        try {
            return Files.readAllLines(Path.of(System.getProperty(PROPERTY), name + ".jsonl")).stream()
                    .map(line -> gson.fromJson(line, Entry.class))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
