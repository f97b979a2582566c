package dev.regexc.processor.testing;

/** How many chars a pattern reads before the runtime takes it to be hot, and so which engines it runs on. */
@SuppressWarnings("ImmutableEnumChecker") // Each runtime is loaded on first use.
public enum Heat {
    /** Tables and generated loops from the first call. */
    HOT("0"),
    /** Hot within the first few texts of a test. */
    QUICKLY_WARMING("512"),
    /** Cold for the first few texts of a test, and hot by the end of a long one. */
    SLOWLY_WARMING("16384"),
    /** The default, which users run. */
    COLD(null);

    private final String threshold;
    private ClassLoader runtime;

    Heat(String threshold) {
        this.threshold = threshold;
    }

    /** One of the heats that change engines in the middle of a test, always the same for a pattern. */
    public static Heat warming(String pattern) {
        return pattern.length() % 2 == 0 ? QUICKLY_WARMING : SLOWLY_WARMING;
    }

    /** The parent for generated classes that are to run at this heat. */
    public synchronized ClassLoader runtime() {
        if (runtime == null) {
            runtime = new RuntimeCopy(threshold, false);
        }
        return runtime;
    }

    /** A new such parent, under which the runtime and the generated classes count their {@link Steps}. */
    public ClassLoader countingRuntime() {
        return new RuntimeCopy(threshold, true);
    }
}
