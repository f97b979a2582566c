package dev.regexc.benchmarks.workload;

import java.io.Serializable;
import java.util.regex.Pattern;

/** A pattern and its {@link Pattern} flags. */
public record Expression(String pattern, int flags) implements Serializable {
    public Pattern compile() {
        return Pattern.compile(pattern, flags);
    }
}
