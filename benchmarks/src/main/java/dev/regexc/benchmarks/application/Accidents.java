package dev.regexc.benchmarks.application;

import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.processor.automata.Trees;
import dev.regexc.processor.check.AcceptedPath;
import dev.regexc.processor.syntax.Node;
import dev.regexc.processor.syntax.ParsedPattern;
import dev.regexc.processor.syntax.Parser;
import dev.regexc.processor.syntax.PatternException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.stream.IntStream;

/** Finds the inputs on which the JDK reports a group of a path that it gave up. No checksum can agree on those. */
public final class Accidents {
    private static final long MAX_STEPS = 1_000_000;

    private Accidents() {}

    /** The entry without such inputs, each of which it reports. */
    public static CorpusEntry leftOut(CorpusEntry entry, Consumer<String> report) {
        return new CorpusEntry(
                entry.expression(),
                entry.inputs().stream()
                        .filter(input -> {
                            boolean accident = isAccident(entry, input);
                            if (accident) {
                                report.accept("left out an input on which the JDK's groups are an accident, for "
                                        + entry.expression());
                            }
                            return !accident;
                        })
                        .toList());
    }

    private static boolean isAccident(CorpusEntry entry, String input) {
        try {
            ParsedPattern pattern = Parser.parse(
                    entry.expression().pattern(), entry.expression().flags());
            if (Trees.find(pattern.root(), Node.Irregular.class::isInstance).isPresent()) {
                return false;
            }
            AcceptedPath path = new AcceptedPath(pattern, input, AcceptedPath.Lookbehinds.EXACT, MAX_STEPS);
            Matcher jdk = entry.expression().compile().matcher(input);
            return path.find()
                    && jdk.find()
                    && IntStream.rangeClosed(1, jdk.groupCount())
                            .anyMatch(group ->
                                    path.start(group) != jdk.start(group) || path.end(group) != jdk.end(group));
        } catch (PatternException | AcceptedPath.GaveUp e) {
            return false;
        }
    }
}
