package dev.regexc.benchmarks.report;

import dev.regexc.compiler.format.JavaText;
import java.util.Locale;
import java.util.OptionalDouble;

/** How numbers are written in reports. */
public final class Figures {
    private static final int CHARS_SHOWN = 100;

    private Figures() {}

    /** To about three digits. Only an exact zero is written as 0. */
    public static String rounded(double value) {
        int decimals = value == 0 || value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    static String rounded(OptionalDouble value) {
        return value.isPresent() ? rounded(value.getAsDouble()) : "-";
    }

    /** A pattern or a text as a Java literal in a code span, cut short if it is long. */
    public static String excerpt(String text) {
        boolean cut = text.length() > CHARS_SHOWN;
        return "`` " + JavaText.literal(cut ? text.substring(0, CHARS_SHOWN) : text) + " ``" + (cut ? "..." : "");
    }

    public static String ratio(double value) {
        return rounded(value) + "x";
    }

    static String ratio(OptionalDouble value) {
        return value.isPresent() ? ratio(value.getAsDouble()) : "-";
    }
}
