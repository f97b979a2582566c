package dev.regexc.compiler.plan;

import dev.regexc.compiler.automata.SubsetConstruction;
import dev.regexc.compiler.automata.Thompson;

/**
 * Switches and limits that change how a pattern is matched, but never its answers.
 *
 * @param accelerators whether to use prefilters, batches and the like
 * @param forceFallback whether to leave out the DFAs, as if they had exploded
 * @param maxStates the size of the largest NFA
 * @param work the budget for the construction of one DFA
 */
public record Options(boolean accelerators, boolean forceFallback, int maxStates, long work) {
    public static final Options DEFAULT = new Options(true, false);

    /** Options with the limits of a build. */
    public Options(boolean accelerators, boolean forceFallback) {
        this(accelerators, forceFallback, Thompson.MAX_STATES, SubsetConstruction.WORK);
    }
}
