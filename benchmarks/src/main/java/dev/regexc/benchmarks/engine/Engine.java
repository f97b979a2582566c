package dev.regexc.benchmarks.engine;

/** The engines that can be measured. All but regexc are its peers. */
public enum Engine {
    REGEXC("regexc"),
    JDK("JDK"),
    SAFERE("SafeRE"),
    RE2J("RE2/J"),
    BRICS("brics");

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
}
