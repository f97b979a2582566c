package dev.regexc.compiler.syntax;

/** The chars of a pattern from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {}
