package dev.regexc.benchmarks.measure;

/** The medians over a cell's iterations. Allocation is measured for regexc alone. */
public record Timing(double nanosPerPass, double bytesPerCall) {}
