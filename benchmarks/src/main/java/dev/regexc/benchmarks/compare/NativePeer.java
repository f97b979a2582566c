package dev.regexc.benchmarks.compare;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Printout;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.Judge;
import dev.regexc.benchmarks.workload.Task;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** PCRE2 or Hyperscan, called on UTF-8 bytes by a C program that is built on the spot. See timer.c. */
record NativePeer(Engine engine, Path program, Harness harness) {
    /** Throws {@link BenchmarkException} if the library or a C compiler is not installed. */
    static NativePeer build(Engine engine, Harness harness) throws IOException {
        Path timer = harness.workspace().unpack("compare/timer.c");
        Path source = harness.workspace().unpack("compare/" + engine.name().toLowerCase(Locale.ROOT) + ".c");
        Path program = timer.resolveSibling("timer");
        String library = engine == Engine.PCRE2 ? "pcre2-8" : "hs";
        try {
            harness.workspace().run("cc", "-O2", "-I" + timer.getParent(), "-o", program, source, "-l" + library);
        } catch (IOException | BenchmarkException e) {
            throw new BenchmarkException("it needs cc, and lib" + library + " with its headers", e);
        }
        return new NativePeer(engine, program, harness);
    }

    /** A process that times a task. Throws {@link BenchmarkException} if the engine refuses it or has another answer. */
    Harness.Fork fork(Task task, Judge.Answers answers, Series nanos) throws IOException {
        Path file = harness.workspace().newFolder().resolve("texts");
        try (var out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (String text : Stream.concat(Stream.of(task.expression().portable()), task.inputs().stream())
                    .toList()) {
                byte[] bytes = text.getBytes(UTF_8);
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
        String right = Long.toString(engine == Engine.HYPERSCAN ? answers.endsInBytes() : answers.inBytes());
        List<String> refusals = List.of();
        // Reading bytes is faster than UTF-8 mode, so an engine may do that wherever it gives the right answer.
        for (String mode : List.of("-", "u")) {
            List<?> command = List.of(
                    program, file, task.operation(), mode + task.expression().flagLetters(), Harness.MILLIS);
            Printout check = harness.workspace().run(command, 0);
            if (check.all("answer").contains(right)) {
                return () -> nanos.add((double)
                        harness.workspace().run(command, harness.iterations()).number("nanos", 0));
            }
            refusals = check.all("refused");
        }
        throw new BenchmarkException(refusals.isEmpty() ? Comparison.ANOTHER_ANSWER : refusals.get(0));
    }
}
