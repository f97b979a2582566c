package dev.regexc.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The workloads, texts and patterns that need no outside data. They are the same on every run. */
public final class BuiltIn {
    /** Long enough that a branch predictor cannot learn a whole pass. */
    private static final int TEXT_LENGTH = 200_000;

    private BuiltIn() {}

    public static List<Workload> workloads() {
        Map<String, String> texts = new HashMap<>();
        return DataFiles.workloads(
                "built-in", lines("workloads.jsonl"), name -> texts.computeIfAbsent(name, BuiltIn::text));
    }

    /** Everyday patterns. They are shuffled, because the resource is in order of topic and neighbours share a type. */
    public static List<CorpusEntry> application() {
        List<String> patterns = new ArrayList<>(lines("application.txt"));
        Collections.shuffle(patterns, new Random(1));
        return patterns.stream().map(line -> entry(new Expression(line, 0))).toList();
    }

    /** Its inputs are three matches, the same with a char left out, and two texts that have nothing to do with it. */
    private static CorpusEntry entry(Expression expression) {
        Random random = new Random(expression.pattern().hashCode());
        List<String> inputs = new ArrayList<>();
        Stream.generate(new Specimens(expression)::next).limit(3).forEach(text -> {
            int at = random.nextInt(Math.max(1, text.length()));
            inputs.addAll(List.of(text, text.substring(0, at) + text.substring(Math.min(text.length(), at + 1))));
        });
        inputs.add("report-final.txt");
        inputs.add("The ferry leaves at 9, unless the harbour (or the river) is frozen.");
        return new CorpusEntry(expression, inputs);
    }

    public static String text(String name) {
        StringBuilder text = new StringBuilder();
        for (Specimens lines = new Specimens(new Expression(pattern(name), 0)); text.length() < TEXT_LENGTH; ) {
            text.append(lines.next()).append('\n');
        }
        return text.toString();
    }

    private static String pattern(String name) {
        String line = lines("texts.txt").stream()
                .filter(each -> each.startsWith(name + " = "))
                .findFirst()
                .orElseThrow();
        Matcher names = Pattern.compile("%\\{(\\w+)}").matcher(line.substring(name.length() + " = ".length()));
        return "(?:" + names.replaceAll(match -> Matcher.quoteReplacement(pattern(match.group(1)))) + ")";
    }

    /** The lines of a resource, without its comments. */
    public static List<String> lines(String resource) {
        String text = new String(DataFiles.resource("workload/" + resource), UTF_8);
        return text.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("## "))
                .toList();
    }
}
