package dev.regexc.processor.plan;

/**
 * Switches that change how a pattern is matched, but never its answers.
 *
 * @param accelerators whether to use prefilters, batches and the like
 * @param forceFallback whether to leave out the DFAs, as if they had exploded
 */
public record Options(boolean accelerators, boolean forceFallback) {
    public static final Options DEFAULT = new Options(true, false);
}
