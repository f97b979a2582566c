package dev.regexc.processor.plan;

/** An accelerator that lets a search skip text in which no match can start. */
public sealed interface Prefilter permits LiteralFilter, WindowFilter {
    /** What a DFA takes for a char. All costs are estimates, in nanoseconds. */
    double DFA_COST = 2.4;

    /** What it takes to start the DFA on a candidate. */
    double CANDIDATE_COST = 20;

    /** What it takes for a char of ordinary text. */
    double cost();

    String explanation();
}
