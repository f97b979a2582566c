package dev.regexc.benchmarks.workload;

import java.io.Serializable;
import java.util.List;
import java.util.Random;

/** A line of a corpus file: a pattern, and perhaps some inputs for it. */
public record CorpusEntry(Expression expression, List<String> inputs) implements Serializable {
    private static final int PAGE_CHARS = 4096;

    /** A page that has the inputs between slices of some other texts. */
    public String page(List<String> fillers) {
        Random random = new Random(expression.pattern().hashCode());
        int sliceChars = Math.max(0, PAGE_CHARS - String.join("", inputs).length()) / (inputs.size() + 1);
        StringBuilder page = new StringBuilder();
        for (int i = 0; i <= inputs.size(); i++) {
            String filler = fillers.get(i % fillers.size());
            int length = Math.min(sliceChars, filler.length());
            int from = random.nextInt(filler.length() - length + 1);
            page.append(filler, from, from + length).append(i < inputs.size() ? "\n" + inputs.get(i) + "\n" : "");
        }
        return page.toString();
    }
}
