package dev.regexc.benchmarks.stream;

import dev.regexc.MatchScanner;
import dev.regexc.ScanLimitException;
import dev.regexc.benchmarks.javac.GeneratedMatchers;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.BuiltInApplication;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;

/**
 * Puts more text through a {@code Reader} than the heap could hold. The text repeats a block of log lines, so the JDK's
 * answers for one block tell every answer. The arguments are a {@link Part}, the folder of the classes, and the least
 * number of chars.
 */
public final class StreamTrial {
    private static final Expression PATH = new Expression("\\bpath=(\\S+)\\.(?:txt|java)\\b", 0);
    private static final String REPLACEMENT = "file=<$1>";
    private static final Expression ENDLESS_MATCH = new Expression("(?s)<.*>", 0);

    public static final List<Expression> EXPRESSIONS = List.of(PATH, ENDLESS_MATCH);

    public enum Part {
        /** Every match's start, end and line. */
        SCAN,
        REPLACE,
        /** A match that never ends, which must stop at the scanner's limit. */
        ENDLESS
    }

    private record Occurrence(int start, int end, long line) {}

    private final String block = BuiltInApplication.log();
    private final GeneratedMatchers matchers;
    private final long blocks;

    StreamTrial(GeneratedMatchers matchers, long chars) {
        this.matchers = matchers;
        blocks = (chars + block.length() - 1) / block.length();
    }

    public static void main(String[] args) throws IOException {
        StreamTrial trial = new StreamTrial(new GeneratedMatchers(Path.of(args[1])), Long.parseLong(args[2]));
        long start = System.nanoTime();
        String result = trial.run(Part.valueOf(args[0]));
        System.out.println("nanos " + (System.nanoTime() - start));
        System.out.println("result " + result);
    }

    /** Says what happened, or throws if that is wrong. */
    String run(Part part) throws IOException {
        return switch (part) {
            case SCAN -> scan();
            case REPLACE -> replace();
            case ENDLESS -> endless();
        };
    }

    private String scan() throws IOException {
        List<Occurrence> occurrences = PATH.compile()
                .matcher(block)
                .results()
                .map(match -> new Occurrence(
                        match.start(),
                        match.end(),
                        block.substring(0, match.end()).lines().count()))
                .toList();
        long lines = block.lines().count();
        MatchScanner scanner = matchers.load(PATH).scan(reader());
        long last = 0;
        for (long i = 0; i < blocks; i++) {
            long before = i * block.length();
            for (Occurrence expected : occurrences) {
                last = before + expected.start();
                if (!scanner.find()
                        || scanner.start() != last
                        || scanner.end() != before + expected.end()
                        || scanner.line() != i * lines + expected.line()) {
                    throw new BenchmarkException("the match at " + last + " differs from the JDK's");
                }
            }
        }
        if (scanner.find()) {
            throw new BenchmarkException("the JDK has no match at " + scanner.start());
        }
        return blocks * occurrences.size() + " matches, the last at " + last;
    }

    private String replace() throws IOException {
        String replaced = PATH.compile().matcher(block).replaceAll(REPLACEMENT);
        CheckingWriter out = new CheckingWriter(replaced);
        matchers.load(PATH).replaceAll(reader(), REPLACEMENT, out);
        if (out.written() != blocks * replaced.length()) {
            throw new BenchmarkException(out.written() + " chars were written, not " + blocks * replaced.length());
        }
        return out.written() + " chars written";
    }

    /** A char past Latin-1 makes the text cost two bytes a char, however it is held. */
    private String endless() throws IOException {
        try {
            matchers.load(ENDLESS_MATCH)
                    .scan(new RepeatingReader("<\u20ac>" + block, Long.MAX_VALUE))
                    .find();
        } catch (ScanLimitException e) {
            return e.toString();
        }
        throw new BenchmarkException("a search of an endless text ended without reaching the limit");
    }

    private Reader reader() {
        return new RepeatingReader(block, blocks * block.length());
    }
}
