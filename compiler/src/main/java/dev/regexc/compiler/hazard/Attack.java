package dev.regexc.compiler.hazard;

import dev.regexc.compiler.format.JavaText;

/** A family of texts: the prefix, any number of pumps, and the suffix. */
public record Attack(String prefix, String pump, String suffix) {
    public String text(int pumps) {
        return prefix + pump.repeat(pumps) + suffix;
    }

    long length(double pumps) {
        return prefix.length() + (long) Math.ceil(pumps) * pump.length() + suffix.length();
    }

    /** A Java expression for the shortest of the texts that has some length. */
    public String expression(long chars) {
        long pumps = Math.max(1, (chars - length(0) + pump.length() - 1) / pump.length());
        return (prefix.isEmpty() ? "" : JavaText.literal(prefix) + " + ")
                + JavaText.literal(pump) + ".repeat(" + pumps + ")"
                + (suffix.isEmpty() ? "" : " + " + JavaText.literal(suffix));
    }
}
