package dev.regexc.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.MatchScanner;
import dev.regexc.RegexMatcher;
import dev.regexc.ScanLimitException;
import dev.regexc.benchmarks.harness.Cell;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.workload.BuiltIn;
import dev.regexc.benchmarks.workload.Expression;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "stream", description = "Scan and replace in gigabytes of text in a small heap, with checked answers.")
final class StreamCommand extends MeasuringCommand {
    private static final Expression PATH = new Expression("\\bpath=(\\S+)\\.(?:txt|java)\\b", 0);
    private static final Expression TAG = new Expression("(?s)<.*>", 0);
    private static final String REPLACEMENT = "file=<$1>";

    /** The text repeats this block, so the JDK's answers for one block tell every answer. */
    private static final String BLOCK = BuiltIn.text("log");

    enum Part {
        SCAN,
        REPLACE,
        ENDLESS
    }

    @Option(names = "--megachars", paramLabel = "N", description = "Millions of chars to read. Default: 3000.")
    Integer megachars = 3000;

    @Option(names = "--heap", paramLabel = "MB", description = "The heap for scan and replace. Default: 32.")
    Integer heap = 32;

    @Option(names = "--endless-heap", paramLabel = "MB", description = "The heap for the endless match. Default: 256.")
    Integer endlessHeap = 256;

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "Default: scan,replace,endless.")
    List<Part> parts = List.of(Part.values());

    @Override
    Table run() throws IOException {
        Path folder = javac.compile(List.of(Source.regexInterface(PATH), Source.regexInterface(TAG)));
        long blocks = megachars * 1_000_000L / BLOCK.length() + 1;
        Table table = new Table(megachars + " million chars through a Reader", "Heap, MB", "Seconds");
        for (Part part : parts) {
            // A pass returns its number of faults, and is long enough to warm itself up.
            Cell cell = new Cell(classes -> () -> faults(part, classes, blocks), 0, 4_000_000_000L);
            int megabytes = part == Part.ENDLESS ? endlessHeap : heap;
            harness.interleave(List.of(harness.fork(folder, List.of("-Xmx" + megabytes + "m"), List.of(cell))));
            table.add(part, megabytes, cell.nanos().over(1e9));
        }
        return table;
    }

    private static long faults(Part part, ClassLoader classes, long blocks) throws Exception {
        var matcher = (RegexMatcher) Trial.instance(classes, Source.matcherName(part == Part.ENDLESS ? TAG : PATH));
        return part == Part.SCAN
                ? scan(matcher, blocks)
                : part == Part.REPLACE ? replace(matcher, blocks) : endless(matcher);
    }

    private static long scan(RegexMatcher matcher, long blocks) throws IOException {
        long[][] matches = PATH.compile()
                .matcher(BLOCK)
                .results()
                .map(match -> new long[] {
                    match.start(),
                    match.end(),
                    BLOCK.substring(0, match.end()).lines().count()
                })
                .toArray(long[][]::new);
        long lines = BLOCK.lines().count();
        MatchScanner scanner = matcher.scan(repeat(BLOCK, blocks));
        long faults = 0;
        for (long block = 0, base = 0; block < blocks; block++, base += BLOCK.length()) {
            for (long[] match : matches) {
                boolean right =
                        scanner.find() && scanner.start() == base + match[0] && scanner.end() == base + match[1];
                faults += right && scanner.line() == block * lines + match[2] ? 0 : 1;
            }
        }
        return faults + (scanner.find() ? 1 : 0);
    }

    private static long replace(RegexMatcher matcher, long blocks) throws IOException {
        byte[] block = PATH.compile().matcher(BLOCK).replaceAll(REPLACEMENT).getBytes(UTF_8);
        CRC32 expected = new CRC32();
        LongStream.range(0, blocks).forEach(i -> expected.update(block));
        var sink = new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32());
        try (Writer out = new BufferedWriter(new OutputStreamWriter(sink, UTF_8))) {
            matcher.replaceAll(repeat(BLOCK, blocks), REPLACEMENT, out);
        }
        return sink.getChecksum().getValue() == expected.getValue() ? 0 : 1;
    }

    /** A match that never ends has to stop at the limit. A char past Latin-1 makes the text cost two bytes a char. */
    private static long endless(RegexMatcher matcher) throws IOException {
        try {
            matcher.scan(repeat("<\u20ac>" + BLOCK, Integer.MAX_VALUE)).find();
            return 1;
        } catch (ScanLimitException expected) {
            return 0;
        }
    }

    private static Reader repeat(String block, long times) {
        return new Reader() {
            private long position;

            @Override
            public int read(char[] buffer, int offset, int room) {
                int from = (int) (position % block.length());
                int count = Math.min(room, block.length() - from);
                block.getChars(from, from + count, buffer, offset);
                position += count;
                return position > times * block.length() ? -1 : count;
            }

            @Override
            public void close() {}
        };
    }
}
