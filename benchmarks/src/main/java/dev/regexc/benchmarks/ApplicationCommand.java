package dev.regexc.benchmarks;

import dev.regexc.benchmarks.application.Costs;
import dev.regexc.benchmarks.application.Form;
import dev.regexc.benchmarks.application.Race;
import dev.regexc.benchmarks.application.Scoreboard;
import dev.regexc.benchmarks.driver.Operation;
import dev.regexc.benchmarks.driver.Probe;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.BuiltIn;
import dev.regexc.benchmarks.workload.CorpusEntry;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.benchmarks.workload.Task;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "application", description = "Measure what a program with hundreds of patterns pays, beside Pattern.")
final class ApplicationCommand extends MeasuringCommand {
    private static final long JDK_READS = 50_000_000;

    enum Part {
        START,
        AOT,
        WARM,
        EACH
    }

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A corpus file. Default: the built-in application.")
    List<Path> files = List.of();

    @Option(names = "--filler", split = ",", paramLabel = "FILE", description = "Texts to cut pages from.")
    List<Path> fillers = List.of();

    @Option(names = "--forms", split = ",", paramLabel = "FORM", description = "Default: interfaces,fields.")
    List<Form> forms = List.of(Form.INTERFACES, Form.FIELDS);

    @Option(names = "--parts", split = ",", paramLabel = "PART", description = "Default: start,aot,warm,each.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--sweeps", paramLabel = "N", description = "Slices of time for each pattern alone. Default: 12.")
    Integer sweeps = 12;

    @Option(names = "--worst", paramLabel = "N", description = "How many of the worst rows to list. Default: 15.")
    int worst = 15;

    @Override
    String run() throws IOException {
        List<CorpusEntry> entries = withoutAccidents(corpus(files, true));
        List<String> texts = fillers.isEmpty()
                ? List.of(BuiltIn.text("prose"), BuiltIn.text("log"))
                : fillers.stream().map(DataFiles::text).toList();
        List<Probe> uses = new ArrayList<>();
        List<Race> races = new ArrayList<>();
        for (CorpusEntry entry : entries) {
            int index = uses.size();
            uses.add(new Probe(index, index % 2 == 0 ? Operation.FIRST : Operation.WHOLE, entry.inputs(), 0));
            if (parts.contains(Part.EACH)) {
                races.add(Race.of("short texts", entry.expression(), uses.get(index), JDK_READS));
                Probe page = new Probe(index, Operation.CAPTURES, List.of(entry.page(texts)), 0);
                races.add(Race.of("page", entry.expression(), page, JDK_READS));
            }
        }
        races.removeIf(race -> race.answer().isEmpty());
        Costs costs = new Costs(forms, expressions(entries), uses, javac);
        // Starting a JVM is quick and unsteady, so it is done three times as often.
        for (int time = 0; time < 3; time++) {
            if (parts.contains(Part.START)) {
                costs.interleave(harness, program -> costs.start(program, "", List.of(), 1000));
            }
            if (parts.contains(Part.AOT) && Runtime.version().feature() >= 25) {
                costs.interleave(harness, costs::startCached);
            }
        }
        if (parts.contains(Part.WARM) || parts.contains(Part.EACH)) {
            costs.warm(harness, List.of(1000, 5000, 9000), board, races, sweeps);
        }
        String each = "\nEach pattern alone:\n\n" + Scoreboard.summary(races) + "\n" + Scoreboard.worst(races, worst);
        return "An application of " + entries.size() + " patterns.\n\n" + costs + (races.isEmpty() ? "" : each);
    }

    /** Leaves out the inputs on which the JDK hangs, or on which its groups are an accident. */
    private static List<CorpusEntry> withoutAccidents(List<CorpusEntry> entries) {
        List<CorpusEntry> sound = new ArrayList<>();
        for (CorpusEntry entry : entries) {
            Stream<String> inputs = entry.inputs().stream().filter(input -> isSound(entry.expression(), input));
            sound.add(new CorpusEntry(entry.expression(), inputs.toList()));
        }
        return sound.stream().filter(entry -> !entry.inputs().isEmpty()).toList();
    }

    private static boolean isSound(Expression expression, String input) {
        return Stream.of(Operation.FIRST, Operation.WHOLE)
                .map(operation -> Race.of("", expression, new Probe(0, operation, List.of(input), 0), JDK_READS))
                .allMatch(race -> race.answer().isPresent()
                        && race.answerOfPath().or(race::answer).equals(race.answer()));
    }

    @Command(name = "in-use", description = "Weigh the heap, and time find, with every pattern of a corpus in use.")
    static final class InUse extends MeasuringCommand {
        @Parameters(arity = "1", paramLabel = "FILE", description = "A corpus file.")
        List<Path> files = List.of();

        @Option(names = "--rounds", paramLabel = "N", description = "Uses of each pattern at first. Default: 3000.")
        Integer rounds = 3000;

        @Override
        Costs run() throws IOException {
            List<CorpusEntry> entries = withoutAccidents(corpus(files, true));
            List<Probe> uses = IntStream.range(0, entries.size())
                    .mapToObj(i -> new Probe(i, Operation.FIRST, entries.get(i).inputs(), 0))
                    .toList();
            Costs costs = new Costs(List.of(Form.INTERFACES), expressions(entries), uses, javac);
            costs.warm(harness, List.of(rounds, rounds, rounds * 4 / 3 + 1), board, List.of(), 0);
            return costs;
        }
    }

    @Command(name = "cold", description = "Time the first match in a fresh JVM, beside Pattern.compile and a match.")
    static final class Cold extends MeasuringCommand {
        @Parameters(arity = "0..1", paramLabel = "WORKLOAD", description = "Its name. Default: validate-email.")
        String name = "validate-email";

        @Option(names = "--workloads", split = ",", paramLabel = "FILE", description = "Default: the built-in ones.")
        List<Path> files = List.of();

        @Override
        Costs run() throws IOException {
            only = Pattern.compile("^" + Pattern.quote(name) + "$");
            Task task = workloads(files).get(0).tasks().get(0);
            boolean whole = task.operation() == Operation.MATCHES;
            Pattern pattern = task.expression().compile();
            String text = task.inputs().stream()
                    .flatMap(String::lines)
                    .filter(whole ? pattern.asMatchPredicate() : pattern.asPredicate())
                    .findFirst()
                    .orElseThrow(() -> new BenchmarkException("no line of the workload has a match"));
            Probe use = new Probe(0, whole ? Operation.MATCHES : Operation.GREP, List.of(text), 0);
            Costs costs = new Costs(List.of(Form.TYPES), List.of(task.expression()), List.of(use), javac);
            for (int time = 0; time < 7; time++) {
                costs.interleave(harness, program -> costs.start(program, "", List.of(), 1));
            }
            return costs;
        }
    }
}
