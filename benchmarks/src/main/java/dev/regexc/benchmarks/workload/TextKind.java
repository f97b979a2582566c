package dev.regexc.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.CharBuffer;

/** The class in which inputs reach an engine. For a reader, the engine puts a {@code StringReader} on a string. */
public enum TextKind {
    STRING(String.class),
    BUILDER(StringBuilder.class),
    BUFFER(CharBuffer.class),
    READER(String.class),
    BYTES(byte[].class);

    public final Class<?> type;

    TextKind(Class<?> type) {
        this.type = type;
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The class of the text is what is measured.
    public Object wrap(String text) {
        return switch (this) {
            case STRING, READER -> text;
            case BUILDER -> new StringBuilder(text);
            case BUFFER -> CharBuffer.wrap(text.toCharArray());
            case BYTES -> text.getBytes(UTF_8);
        };
    }
}
