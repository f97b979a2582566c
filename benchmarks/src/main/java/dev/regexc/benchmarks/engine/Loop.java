package dev.regexc.benchmarks.engine;

/** A task bound to an engine. */
interface Loop {
    /** Does the task once, and returns a hash of the verdicts and positions. It allocates only what the engine does. */
    long run();

    /** A hash of the strings that the last run made, which is too slow to work out while timing. */
    long outputHash();

    /** How many times the last run asked the engine to match, search, replace or split. */
    long calls();
}
