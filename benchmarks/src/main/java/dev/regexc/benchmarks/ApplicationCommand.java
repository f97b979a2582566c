package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Accidents;
import dev.regexc.benchmarks.application.Alone;
import dev.regexc.benchmarks.application.Application;
import dev.regexc.benchmarks.application.Form;
import dev.regexc.benchmarks.application.Oracle;
import dev.regexc.benchmarks.application.Program;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.application.StartUp;
import dev.regexc.benchmarks.application.Steady;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.measure.Launcher;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.report.CostTable;
import dev.regexc.benchmarks.report.Distribution;
import dev.regexc.benchmarks.report.Race;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.BuiltInApplication;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.JsonLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "application",
        description = "Measure what an application with hundreds of patterns pays, beside Pattern.")
final class ApplicationCommand extends MeasuringCommand {
    private static final Steady STEADY = new Steady(StartUp.ROUNDS, 5000, 9000);
    private static final long JDK_READS = 50_000_000;

    enum Part {
        START,
        AOT,
        WARM,
        EACH
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A corpus file. Default: the built-in application.")
    @Nullable
    Path file;

    @Option(
            names = "--filler",
            split = ",",
            paramLabel = "FILE",
            description = "Texts to cut pages from. Default: generated ones.")
    List<Path> fillers = List.of();

    @Option(
            names = "--forms",
            split = ",",
            paramLabel = "FORM",
            description = "Of interfaces and fields. Default: both.")
    List<Form> forms = List.of(Form.values());

    @Option(
            names = "--parts",
            split = ",",
            paramLabel = "PART",
            description = "Of start, aot, warm and each. Default: all.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--runs", paramLabel = "N", description = "Fresh JVMs for each start-up figure. Default: 5.")
    int runs = 5;

    @Option(names = "--sweeps", paramLabel = "N", description = "Slices of time for each pattern alone. Default: 12.")
    int sweeps = 12;

    @Option(names = "--worst", paramLabel = "N", description = "How many of the worst rows to list. Default: 15.")
    int worst = 15;

    @Mixin
    PatternsOption patterns = new PatternsOption();

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--runs", runs);
        requirePositive("--sweeps", sweeps);
        List<CorpusEntry> entries =
                patterns.select(file == null ? BuiltInApplication.entries() : CorpusEntry.read(file));
        Application application = new Application(entries.stream()
                .map(entry -> Accidents.leftOut(entry, log()::println))
                .toList());
        List<Expression> expressions = application.expressions();
        List<Probe> uses = application.uses();
        List<Probe> pages = application.pages(
                fillers.isEmpty()
                        ? BuiltInApplication.fillers()
                        : fillers.stream().map(JsonLines::text).toList());
        Oracle oracle = new Oracle(expressions, JDK_READS);
        for (Probe use : uses) {
            if (oracle.answer(use).isEmpty()) {
                throw new BenchmarkException(
                        "the JDK has no answer on the inputs of " + expressions.get(use.pattern()));
            }
        }

        Launcher launcher = launcher();
        List<Program> programs = new ArrayList<>(List.of(Program.ofJdk(expressions, workspace, launcher)));
        List<Double> jarKilobytes = new ArrayList<>();
        for (Form form : forms) {
            log().println("compiling " + expressions.size() + " patterns as " + label(form));
            Program program = Program.of(form, expressions, builds(workspace), launcher);
            programs.add(program);
            jarKilobytes.add(program.jarBytes() / 1e3 / expressions.size());
        }

        CostTable table = new CostTable(
                forms.stream().map(form -> "regexc, " + label(form)).toList());
        if (parts.contains(Part.START)) {
            measureStart(programs, uses, table);
        }
        if (parts.contains(Part.AOT)) {
            measureCachedStart(programs, uses, table);
        }
        List<Alone.Run> steady = List.of();
        List<Probe> alone = parts.contains(Part.EACH)
                ? Stream.concat(
                                uses.stream(),
                                pages.stream()
                                        .filter(page -> oracle.answer(page).isPresent()))
                        .toList()
                : List.of();
        if (parts.contains(Part.WARM) || parts.contains(Part.EACH)) {
            steady = measureSteady(programs, uses, alone, table);
        }
        table.addForRivals("Jar, KB a pattern", jarKilobytes);
        out().println("An application of " + expressions.size()
                + " patterns, five to a type. Start-up is the median of " + runs + " fresh JVMs.\n" + conditions()
                + ".\n\n" + table);
        if (!alone.isEmpty()) {
            reportEach(expressions, alone, steady.get(0), steady.get(1));
        }
    }

    private void measureStart(List<Program> programs, List<Probe> uses, CostTable table) throws IOException {
        log().println("starting fresh JVMs");
        List<StartUp> starts = new ArrayList<>();
        for (Program program : programs) {
            starts.add(StartUp.plain(program, uses));
        }
        launchInTurn(starts);
        table.add("First use of every pattern, ms", starts, StartUp::firstUse);
        table.add("The same, from the JVM's launch", starts, StartUp::firstUseFromLaunch);
        table.add("To the 1,000th use, ms", starts, StartUp::lastUse);
    }

    private void measureCachedStart(List<Program> programs, List<Probe> uses, CostTable table) throws IOException {
        if (!StartUp.hasAotCache()) {
            log().println("skipped the AOT cache, which needs Java 25");
            return;
        }
        log().println("training AOT caches");
        List<StartUp> starts = new ArrayList<>();
        for (Program program : programs) {
            starts.add(StartUp.cached(program, uses));
        }
        launchInTurn(starts);
        table.add("First use with an AOT cache, ms", starts, StartUp::firstUse);
        table.add("The same, from the JVM's launch", starts, StartUp::firstUseFromLaunch);
    }

    /** The sides take turns, so that a busy moment of the machine hits them alike. */
    private void launchInTurn(List<StartUp> starts) throws IOException {
        for (int run = 0; run < runs; run++) {
            List<Long> answers = new ArrayList<>();
            for (StartUp start : starts) {
                answers.add(start.launch());
            }
            requireSame(answers);
        }
    }

    /** Only the JDK and the first form go on to time each pattern alone, since forms differ in start-up and size. */
    private List<Alone.Run> measureSteady(List<Program> programs, List<Probe> uses, List<Probe> alone, CostTable table)
            throws IOException {
        log().println("running " + STEADY.timedUntil() + " rounds"
                + (alone.isEmpty() ? "" : ", then each pattern alone"));
        Alone timer = new Alone(List.of("-Xss64m"), sweeps, 500);
        List<Alone.Run> steady = new ArrayList<>();
        for (Program program : programs) {
            steady.add(timer.run(program, STEADY.steps(program, uses), steady.size() < 2 ? alone : List.of()));
        }
        List<Printout> printouts = steady.stream().map(Alone.Run::printout).toList();
        if (alone.isEmpty()) { // Otherwise the probes are checked one by one, which names the pattern.
            requireSame(printouts.stream()
                    .map(printout -> printout.number("answers", 0))
                    .toList());
        }
        table.add("Warm, ns a use", printouts, printout -> STEADY.nanosPerRound(printout) / uses.size());
        table.add("Heap and metaspace, MB", printouts, Steady::totalMegabytes);
        table.add("Heap alone, MB", printouts, Steady::heapMegabytes);
        return steady;
    }

    private void reportEach(List<Expression> expressions, List<Probe> probes, Alone.Run jdk, Alone.Run regexc) {
        Scoreboard board = new Scoreboard();
        for (int i = 0; i < probes.size(); i++) {
            Probe probe = probes.get(i);
            String kind = i < expressions.size() ? "short texts" : "page";
            board.add(kind, expressions.get(probe.pattern()), probe, jdk.outcome(probe), regexc.outcome(probe));
        }
        List<Race> races = board.races();
        List<String> faults = board.faults();
        out().println("Each pattern alone, as " + label(forms.get(0))
                + ". Rows on which the JDK hangs or overflows its stack are left out: "
                + (2 * expressions.size() - races.size() - faults.size()) + ".\n\n"
                + Distribution.summary(Distribution.byKind(races)));
        if (worst > 0) {
            Distribution.byKind(races)
                    .values()
                    .forEach(kind -> out().println("The worst rows:\n\n" + Distribution.worst(kind, worst)));
        }
        requireNoFaults(faults);
    }

    private static String label(Form form) {
        return form.name().toLowerCase(Locale.ROOT);
    }
}
