package dev.regexc.benchmarks;

import dev.regexc.benchmarks.javac.Javac;
import dev.regexc.benchmarks.javac.Source;
import dev.regexc.benchmarks.javac.Workspace;
import dev.regexc.benchmarks.many.JavaRules;
import dev.regexc.benchmarks.many.Lap;
import dev.regexc.benchmarks.many.LexerTrial;
import dev.regexc.benchmarks.measure.Printout;
import dev.regexc.benchmarks.report.Figures;
import dev.regexc.benchmarks.report.MarkdownTable;
import dev.regexc.benchmarks.workload.BenchmarkException;
import dev.regexc.benchmarks.workload.JsonLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lexer", description = "Time a lexer of Java beside JFlex and a loop over Patterns.")
final class LexerCommand extends MeasuringCommand {
    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Java sources, or folders of them.")
    List<Path> paths = List.of();

    @Option(names = "--seconds", paramLabel = "N", description = "The time for each lexer. Default: 4.")
    int seconds = 4;

    @Override
    void run(Workspace workspace) throws IOException {
        requirePositive("--seconds", seconds);
        String text = sources();
        Path folder = workspace.newFolder();
        Path textFile = Files.writeString(folder.resolve("text"), text);
        build(folder);

        Map<LexerTrial.Tokenizer, Lap> laps = new EnumMap<>(LexerTrial.Tokenizer.class);
        for (LexerTrial.Tokenizer tokenizer : LexerTrial.Tokenizer.values()) {
            log().println("timing " + label(tokenizer));
            laps.put(
                    tokenizer,
                    new Lap(new Printout(launcher()
                            .java(
                                    List.of("-Xss64m"),
                                    LexerTrial.class,
                                    List.of(
                                            tokenizer.name(),
                                            folder.toString(),
                                            textFile.toString(),
                                            Integer.toString(seconds))))));
        }
        requireSame(laps.values().stream().map(Lap::answer).toList());

        Lap regexc = Objects.requireNonNull(laps.get(LexerTrial.Tokenizer.REGEXC));
        long tokens = regexc.printout().number("tokens", 0);
        MarkdownTable table =
                new MarkdownTable(List.of("Lexer", "Nanoseconds a char", "Bytes a token", "regexc's speed-up"));
        laps.forEach((tokenizer, lap) -> table.add(List.of(
                label(tokenizer),
                Figures.rounded(lap.nanos() / text.length()),
                Figures.rounded(lap.allocatedBytes() / tokens),
                Figures.ratio(lap.nanos() / regexc.nanos()))));
        out().println("The kind, start and end of " + tokens + " tokens, in " + text.length() + " chars of Java.\n"
                + conditions() + ".\n\n" + table);
    }

    private String sources() throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            try (Stream<Path> found = Files.walk(path)) {
                files.addAll(found.filter(file -> file.toString().endsWith(".java"))
                        .sorted()
                        .toList());
            }
        }
        String text = files.stream().map(JsonLines::text).collect(Collectors.joining("\n"));
        if (text.isBlank()) {
            throw new BenchmarkException("there is no Java source in " + paths);
        }
        return text;
    }

    private void build(Path folder) throws IOException {
        log().println("generating the lexers");
        Path specification = Files.writeString(folder.resolve("java.flex"), JavaRules.flexSpecification());
        launcher()
                .java(List.of(
                        "-cp",
                        System.getProperty("java.class.path"),
                        "jflex.Main",
                        "-q",
                        "-d",
                        folder.resolve(Source.PACKAGE).toString(),
                        specification.toString()));
        try (Javac javac = new Javac(processorOptions)) {
            javac.compile(List.of(JavaRules.lexerEnum(), JavaRules.flexSource(folder)), folder);
        }
    }

    private static String label(LexerTrial.Tokenizer tokenizer) {
        return switch (tokenizer) {
            case REGEXC -> "regexc";
            case JFLEX -> "JFlex";
            case JDK -> "A loop over Patterns";
        };
    }
}
