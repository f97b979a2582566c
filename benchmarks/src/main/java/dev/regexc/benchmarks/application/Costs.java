package dev.regexc.benchmarks.application;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.harness.Harness;
import dev.regexc.benchmarks.harness.Javac;
import dev.regexc.benchmarks.harness.Printout;
import dev.regexc.benchmarks.harness.Series;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.workload.Expression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs the programs of an application, of which the JDK's is the first, and collects what each pays. */
public final class Costs {
    private final List<Program> programs = new ArrayList<>();
    private final List<Probe> uses;
    private final Path file;
    private final Map<String, Map<Form, Series>> lines = new LinkedHashMap<>();
    private final Map<Integer, Long> answersByRound = new HashMap<>();

    public Costs(List<Form> forms, List<Expression> expressions, List<Probe> uses, Javac javac) throws IOException {
        for (Form form :
                Stream.concat(Stream.of(Form.JDK), forms.stream()).distinct().toList()) {
            programs.add(Program.build(form, expressions, javac));
        }
        this.uses = uses;
        file = programs.get(0).store(uses);
    }

    public interface Step {
        void run(Program program) throws IOException;
    }

    /** Takes a step with each program in turn, once for each fork. */
    public void interleave(Harness harness, Step step) throws IOException {
        harness.interleave(programs.stream()
                .<Harness.Fork>map(program -> () -> step.run(program))
                .toList());
    }

    /** Times the first round, and then up to another. An AOT cache loads classes before {@code main}. */
    public void start(Program program, String suffix, List<String> jvmOptions, int rounds) throws IOException {
        long launch = System.currentTimeMillis();
        Printout printout = program.run(jvmOptions, "uses", file, "rounds", 1, "rounds", rounds);
        check(rounds, printout.number("answers", 1));
        note("First use of every pattern" + suffix + ", ms", program, printout.number("nanos", 0) / 1e6);
        note("The same" + suffix + " from the JVM's launch, ms", program, (double)
                (printout.number("clock", 0) - launch));
        if (rounds > 1) {
            note("The first " + rounds + " rounds, ms", program, printout.number("nanos", 1) / 1e6);
        }
    }

    /** Times the first round with an AOT cache that was trained on it. */
    public void startCached(Program program) throws IOException {
        Path cache = file.resolveSibling(program.form() + ".aot");
        if (!Files.exists(cache)) {
            program.run(List.of("-XX:AOTCacheOutput=" + cache), "uses", file, "rounds", 1);
        }
        start(program, " with an AOT cache", List.of("-XX:AOTMode=on", "-XX:AOTCache=" + cache), 1);
    }

    /** Weighs each program after the first of three rounds, times it between the others, and then runs some races. */
    public void warm(Harness harness, List<Integer> marks, Scoreboard board, List<Race> races, int sweeps)
            throws IOException {
        List<?> first = List.of("uses", file, "memory", "rounds", marks.get(0), "memory");
        List<?> steps = List.of(first, "rounds", marks.get(1), "rounds", marks.get(2));
        interleave(harness, program -> {
            // Forms differ only in start-up and size, so one of them is enough for the races.
            List<Race> own = programs.indexOf(program) < 2 ? races : List.of();
            Printout out = board.time(program, "-Xss64m", steps, own, sweeps, 500);
            check(marks.get(2), out.number("answers", 2));
            note("Warm, ns a use", program, out.growth("nanos", 2) / (marks.get(2) - marks.get(1)) / uses.size());
            note("Heap and metaspace, MB", program, (out.growth("heap", 1) + out.growth("metaspace", 1)) / 1e6);
            note("Heap alone, MB", program, out.growth("heap", 1) / 1e6);
        });
    }

    private void check(int round, long answers) {
        require(answersByRound.computeIfAbsent(round, key -> answers) == answers, "regexc differs from the JDK");
    }

    private void note(String line, Program program, double value) {
        lines.computeIfAbsent(line, key -> new TreeMap<>())
                .computeIfAbsent(program.form(), key -> new Series())
                .add(value);
    }

    @Override
    public String toString() {
        List<Form> ours = programs.stream().skip(1).map(Program::form).toList();
        Table table = new Table("", "JDK", ours.stream().flatMap(form -> Stream.of(form, "JDK / this")));
        lines.forEach((line, all) -> {
            Series jdk = Objects.requireNonNull(all.get(Form.JDK));
            Stream<Series> others = ours.stream().map(form -> Objects.requireNonNull(all.get(form)));
            table.add(
                    line,
                    jdk,
                    others.flatMap(own -> Stream.of(own, jdk.over(own).asRatio())));
        });
        var jars = programs.stream().skip(1).flatMap(each -> Stream.of(each.jarBytes() / 1e3 / uses.size(), "-"));
        table.add("Jar, KB a pattern", "-", jars);
        return table.toString();
    }
}
