package dev.regexc.benchmarks.measure;

import dev.regexc.benchmarks.engine.Engine;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import dev.regexc.benchmarks.workload.Workload;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** PCRE2 or Hyperscan, called on UTF-8 bytes by a C program that is built on the spot. See timer.c. */
public final class NativeContestant implements Contestant {
    private static final Map<Integer, String> FLAG_LETTERS = Map.of(
            Pattern.CASE_INSENSITIVE, "i",
            Pattern.MULTILINE, "m",
            Pattern.DOTALL, "s",
            Pattern.COMMENTS, "x",
            Pattern.UNICODE_CHARACTER_CLASS, "p");

    private final Engine engine;
    private final Path program;
    private final Schedule schedule;
    private final Launcher launcher;
    private final Map<Task, String> rightFlags = new HashMap<>();

    /** Throws {@link UnsupportedOperationException} if the library or a C compiler is not installed. */
    public NativeContestant(Engine engine, Path folder, Schedule schedule, Launcher launcher) throws IOException {
        this.engine = engine;
        this.schedule = schedule;
        this.launcher = launcher;
        String name = engine.name().toLowerCase(Locale.ROOT);
        program = folder.resolve(name);
        unpack("timer.c", folder);
        Path source = unpack(name + ".c", folder);
        String library = engine == Engine.PCRE2 ? "pcre2-8" : "hs";
        try {
            launcher.run(List.of("cc", "-O2", "-o", program.toString(), source.toString(), "-l" + library));
        } catch (IOException | BenchmarkException e) {
            throw new UnsupportedOperationException("it needs cc, and lib" + library + " with its headers", e);
        }
    }

    private static Path unpack(String resource, Path folder) throws IOException {
        try (InputStream in = NativeContestant.class.getResourceAsStream(resource)) {
            return Files.write(
                    folder.resolve(resource), Objects.requireNonNull(in).readAllBytes());
        }
    }

    @Override
    public Cell check(Workload workload, long answer) throws IOException {
        if (workload.tasks().size() != 1) {
            throw new UnsupportedOperationException("more than one pattern");
        }
        Task task = workload.tasks().get(0);
        String reason = ANOTHER_ANSWER;
        // Reading bytes is faster than UTF-8 mode, so an engine may do that wherever it gives the right answer.
        for (String flags : List.of(flags(task.expression()), flags(task.expression()) + "u")) {
            Printout printout = run(task, flags, new Schedule(0, 0, 0));
            reason = printout.all("refused").stream().findFirst().orElse(ANOTHER_ANSWER);
            if (printout.all("refused").isEmpty()
                    && printout.number("answer", 0) == Utf8Answer.of(task, engine == Engine.HYPERSCAN)) {
                rightFlags.put(task, flags);
                return new Cell(workload, answer, 1, printout.number("rough", 0));
            }
        }
        throw new UnsupportedOperationException(reason);
    }

    @Override
    public List<Timing> time(List<Cell> cells) throws IOException {
        List<Timing> timings = new ArrayList<>();
        for (Cell cell : cells) {
            // There is no JIT to wait for, only caches to fill.
            Schedule own = new Schedule(1, schedule.measurements(), schedule.millis()).boundedFor(cell.roughNanos());
            Task task = cell.workload().tasks().get(0);
            Printout printout = run(task, Objects.requireNonNull(rightFlags.get(task)), own);
            timings.add(new Timing(
                    new Sample(printout.all("nanos").stream().mapToDouble(Double::parseDouble)).median(), 0));
        }
        return timings;
    }

    private Printout run(Task task, String flags, Schedule own) throws IOException {
        // In UTF-8 mode both fold case by Unicode, and neither knows the flag that asks for it.
        List<String> texts = new ArrayList<>(List.of(task.expression().pattern().replace("(?iu)", "(?i)")));
        texts.addAll(task.inputs());
        Path file = program.resolveSibling("texts");
        try (var out = new BufferedOutputStream(Files.newOutputStream(file))) {
            for (String text : texts) {
                byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
                out.write(ByteBuffer.allocate(4)
                        .order(ByteOrder.nativeOrder())
                        .putInt(bytes.length)
                        .array());
                out.write(bytes);
            }
        }
        return new Printout(launcher.run(
                Stream.of(program, file, task.operation(), flags, own.warmups(), own.measurements(), own.millis())
                        .map(String::valueOf)
                        .toList()));
    }

    private static String flags(Expression expression) {
        return FLAG_LETTERS.entrySet().stream()
                .filter(flag -> (expression.flags() & flag.getKey()) != 0)
                .map(Map.Entry::getValue)
                .collect(Collectors.joining("", "-", ""));
    }
}
