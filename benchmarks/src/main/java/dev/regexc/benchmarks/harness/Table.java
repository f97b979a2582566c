package dev.regexc.benchmarks.harness;

import dev.regexc.compiler.format.JavaText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A Markdown table of names and figures, padded so that it also reads well in a terminal. */
public final class Table {
    private final List<List<String>> rows = new ArrayList<>();

    public Table(Object... headings) {
        add(headings);
    }

    /** To about three digits. Only an exact zero is written as 0. */
    public static String rounded(double value) {
        int decimals = value == 0 || value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3;
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** The start of a pattern or a text, as a Java literal in a code span. */
    public static String excerpt(String text, int chars) {
        return "`` " + JavaText.literal(text.substring(0, Math.min(chars, text.length())))
                + (text.length() > chars ? " ``..." : " ``");
    }

    /** Adds a row. A stream stands for several cells. */
    public void add(Object... cells) {
        rows.add(Stream.of(cells)
                .flatMap(cell -> cell instanceof Stream<?> several ? several : Stream.of(cell))
                .map(cell -> cell instanceof Double figure
                        ? rounded(figure)
                        : cell.toString().replace("|", "\\|"))
                .toList());
    }

    @Override
    public String toString() {
        String[] lines = new String[rows.size() + 1];
        Arrays.fill(lines, "|");
        for (int i = 0; i < rows.get(0).size(); i++) {
            int column = i;
            int width = rows.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max);
            lines[1] += " " + "-".repeat(width - 1) + (column == 0 ? "- |" : ": |");
            for (int row = 0; row < rows.size(); row++) {
                String format = (column == 0 ? " %-" : " %") + width + "s |";
                lines[row == 0 ? 0 : row + 1] += format.formatted(rows.get(row).get(column));
            }
        }
        return String.join("\n", lines) + "\n";
    }
}
