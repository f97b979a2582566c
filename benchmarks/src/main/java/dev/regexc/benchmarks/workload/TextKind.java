package dev.regexc.benchmarks.workload;

import java.nio.CharBuffer;
import java.util.List;

/** The class in which inputs reach an engine. */
public enum TextKind {
    STRING("String"),
    BUILDER("StringBuilder"),
    BUFFER("CharBuffer"),
    /** The engine gets a {@code String}, and reads it through a {@code StringReader}. */
    READER("Reader");

    private final String label;

    TextKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public CharSequence[] wrap(List<String> texts) {
        return texts.stream().map(this::wrap).toArray(CharSequence[]::new);
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The class of the text is what is measured.
    private CharSequence wrap(String text) {
        return switch (this) {
            case STRING, READER -> text;
            case BUILDER -> new StringBuilder(text);
            case BUFFER -> CharBuffer.wrap(text.toCharArray());
        };
    }

    /** Whether a workload can be done on this kind of text. */
    public boolean serves(Workload workload) {
        return this != READER || workload.tasks().stream().allMatch(task -> task.operation() == Operation.COUNT);
    }
}
