package dev.regexc.benchmarks.compare;

/** The engines that can be measured. */
public enum Engine {
    REGEXC("regexc"),
    /** Another version of regexc. */
    BASELINE("baseline"),
    /** A matcher from {@code RegexCompiler}, which gets its tables during the warm-up. */
    COMPILER("RegexCompiler"),
    /** regexc on a string that is made of the bytes first. */
    DECODED("decoded"),
    JDK("JDK"),
    SAFERE("SafeRE"),
    RE2J("RE2/J"),
    BRICS("brics"),
    PCRE2("PCRE2-JIT"),
    HYPERSCAN("Hyperscan");

    public final String label;

    Engine(String label) {
        this.label = label;
    }

    boolean isGenerated() {
        return this == REGEXC || this == BASELINE || this == DECODED;
    }

    boolean isJvmPeer() {
        return compareTo(JDK) >= 0 && !isNative();
    }

    boolean isNative() {
        return this == PCRE2 || this == HYPERSCAN;
    }

    /** SafeRE's classes are for Java 21. */
    public boolean runsOnThisJvm() {
        return this != SAFERE || Runtime.version().feature() >= 21;
    }
}
