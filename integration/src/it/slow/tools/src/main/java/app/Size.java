package app;

import dev.regexc.Regex;

/**
 * A pattern on a record.
 *
 * @param width the width
 * @param height the height
 */
@Regex("(\\d+)x(\\d+)")
public record Size(int width, int height) {}
