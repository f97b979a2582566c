package dev.regexc.benchmarks.engine;

import java.util.List;

/** The class in which inputs reach an engine. */
public enum TextKind {
    STRING,
    BUILDER;

    CharSequence[] wrap(List<String> texts) {
        return (this == STRING ? texts.stream() : texts.stream().map(StringBuilder::new)).toArray(CharSequence[]::new);
    }
}
