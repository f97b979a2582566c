package dev.regexc.benchmarks.engine;

import dev.regexc.benchmarks.workload.TextKind;

/** The engines that can be measured. */
public enum Engine {
    REGEXC("regexc"),
    /** Another version of regexc. */
    BASELINE("baseline"),
    /** A matcher from {@code RegexCompiler}, which gets its tables during the warm-up. */
    COMPILER("RegexCompiler"),
    JDK("JDK"),
    SAFERE("SafeRE"),
    RE2J("RE2/J"),
    BRICS("brics"),
    PCRE2("PCRE2-JIT"),
    HYPERSCAN("Hyperscan");

    private final String label;

    Engine(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean runsOnThisJvm() {
        return this != SAFERE || Runtime.version().feature() >= 21;
    }

    public boolean isJvmPeer() {
        return this != REGEXC && this != BASELINE && this != COMPILER && !isNative();
    }

    public boolean isNative() {
        return this == PCRE2 || this == HYPERSCAN;
    }

    public boolean takes(TextKind kind) {
        return switch (kind) {
            case STRING -> true;
            case BUILDER, BUFFER -> !isNative();
            case READER -> this == REGEXC || this == JDK;
        };
    }
}
