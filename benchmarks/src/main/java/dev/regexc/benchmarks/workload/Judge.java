package dev.regexc.benchmarks.workload;

import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.compiler.automata.Trees;
import dev.regexc.compiler.check.AcceptedPath;
import dev.regexc.compiler.syntax.Node;
import dev.regexc.compiler.syntax.ParsedPattern;
import dev.regexc.compiler.syntax.Parser;
import dev.regexc.compiler.syntax.PatternException;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the right answers to tasks, with the hashes of {@link Side}. */
public final class Judge {
    /** The answer in char indexes, in UTF-8 offsets, and in those with every start taken as 0. */
    public record Answers(long inChars, long inBytes, long endsInBytes) {
        public Answers plus(Answers other) {
            return new Answers(inChars + other.inChars, inBytes + other.inBytes, endsInBytes + other.endsInBytes);
        }
    }

    /** One engine's matcher on one text. */
    private record Finder(
            int groups, BooleanSupplier matches, BooleanSupplier find, IntUnaryOperator start, IntUnaryOperator end) {}

    /** A text that throws once it has been read for too long, which is the only way to stop the JDK. */
    private record ImpatientText(String text, BooleanSupplier givesUp) implements CharSequence {
        @Override
        public char charAt(int index) {
            if (givesUp.getAsBoolean()) {
                throw new CancellationException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }
    }

    private Judge() {}

    /** The JDK's answers, unless it overflows its stack, reads too many chars or takes too many seconds. */
    public static Optional<Answers> byJdk(Task task, long maxReads, int seconds) {
        Pattern pattern = task.expression().compile();
        long deadline = System.nanoTime() + seconds * 1_000_000_000L;
        long[] reads = {0};
        BooleanSupplier givesUp = () -> ++reads[0] % 256 == 0 && (reads[0] > maxReads || System.nanoTime() > deadline);
        try {
            Answers found = answers(task, text -> {
                Matcher m = pattern.matcher(new ImpatientText(text, givesUp));
                return new Finder(m.groupCount(), m::matches, m::find, m::start, m::end);
            });
            String text = task.inputs().get(0);
            return Optional.of(
                    switch (task.operation()) {
                        case REPLACE ->
                            new Answers(
                                    pattern.matcher(text)
                                            .replaceAll(task.replacement())
                                            .hashCode(),
                                    0,
                                    0);
                        case SPLIT -> new Answers(Arrays.hashCode(pattern.split(text)), 0, 0);
                        default -> found;
                    });
        } catch (CancellationException | StackOverflowError | IndexOutOfBoundsException e) {
            // The last is the JDK's own fault, in some lookbehinds.
            return Optional.empty();
        }
    }

    /** For a search that the JDK does not finish. */
    public static Answers byRe2j(Task task) {
        var pattern = com.google.re2j.Pattern.compile(task.expression().forRe2j());
        return answers(task, text -> {
            var m = pattern.matcher(text);
            return new Finder(m.groupCount(), m::matches, m::find, m::start, m::end);
        });
    }

    /** For a search in which the JDK reports a group of a path that it gave up. This backtracker needs a deep stack. */
    public static Optional<Answers> byAcceptedPath(Task task) {
        Supplier<Optional<Answers>> search = () -> {
            try {
                ParsedPattern pattern = Parser.parse(
                        task.expression().pattern(), task.expression().flags());
                if (Trees.find(pattern.root(), Node.Irregular.class::isInstance).isPresent()) {
                    return Optional.empty();
                }
                return Optional.of(answers(task, text -> {
                    var m = new AcceptedPath(pattern, text, AcceptedPath.Lookbehinds.EXACT, 1_000_000_000);
                    return new Finder(pattern.groupCount(), m::matches, m::find, m::start, m::end);
                }));
            } catch (PatternException | AcceptedPath.GaveUp | StackOverflowError e) {
                return Optional.empty();
            }
        };
        return CompletableFuture.supplyAsync(search, run -> new Thread(null, run, "judge", 2L << 30).start())
                .join();
    }

    private static Answers answers(Task task, Function<String, Finder> engine) {
        Operation operation = task.operation();
        long[] all = new long[3];
        for (String text : task.inputs()) {
            Finder finder = engine.apply(text);
            boolean whole = operation == Operation.MATCHES || operation == Operation.WHOLE;
            boolean found = (whole ? finder.matches : finder.find).getAsBoolean();
            long[] own = found ? hashes(operation, finder, byteOffsets(text)) : new long[all.length];
            Arrays.setAll(all, i -> Side.fold(all[i], own[i]));
        }
        return new Answers(all[0], all[1], all[2]);
    }

    private static long[] hashes(Operation operation, Finder finder, int[] offsets) {
        if (operation == Operation.MATCHES || operation == Operation.GREP) {
            return new long[] {1, 1, 1};
        }
        long[] hashes = new long[3];
        do {
            for (int group = 0; group <= (operation.readsLines() ? finder.groups : 0); group++) {
                int start = finder.start.applyAsInt(group);
                int end = finder.end.applyAsInt(group);
                hashes[0] = Side.mix(hashes[0], start, end);
                hashes[1] = end < 0 ? Side.mix(hashes[1], -1, -1) : Side.mix(hashes[1], offsets[start], offsets[end]);
                hashes[2] = Side.mix(hashes[2], 0, end < 0 ? -1 : offsets[end]);
            }
        } while (operation != Operation.WHOLE && operation != Operation.FIRST && finder.find.getAsBoolean());
        return hashes;
    }

    private static int[] byteOffsets(String text) {
        int[] offsets = new int[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            offsets[i + 1] = offsets[i] + (c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3);
        }
        return offsets;
    }
}
