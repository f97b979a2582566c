package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.workload.Workload;
import java.io.Serializable;

/**
 * A workload that an engine has been tried on.
 *
 * @param answer the hash of what it found
 * @param calls how many times it was asked to match, search, replace or split
 * @param roughNanos about how long a pass takes, without proper warm-up
 */
public record Cell(Workload workload, long answer, long calls, long roughNanos) implements Serializable {}
