package dev.regexc.benchmarks;

import static dev.regexc.benchmarks.workload.BenchmarkException.require;

import dev.regexc.RegexLexer;
import dev.regexc.TokenCursor;
import dev.regexc.benchmarks.driver.Side;
import dev.regexc.benchmarks.harness.Source;
import dev.regexc.benchmarks.harness.Table;
import dev.regexc.benchmarks.harness.Trial;
import dev.regexc.benchmarks.harness.Workspace;
import dev.regexc.benchmarks.workload.BuiltIn;
import dev.regexc.benchmarks.workload.DataFiles;
import dev.regexc.benchmarks.workload.Expression;
import dev.regexc.compiler.format.JavaText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lexer", description = "Time a lexer of Java beside JFlex and a loop over Patterns.")
public final class LexerCommand extends MeasuringCommand {
    /** A token's kind is the index of its rule. The last rule is the one to skip, and some rule fits every char. */
    private static final List<String> RULES = BuiltIn.lines("java-tokens.txt");

    private static final int SKIP = RULES.size() - 1;

    public interface Tokenizer {
        /** A hash of the kind, start and end of each token. */
        long read(String text) throws IOException;
    }

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Java sources, or folders of them.")
    List<Path> paths = List.of();

    @Option(names = "--seconds", paramLabel = "N", description = "The warm-up of each fork. Default: 2.")
    Integer seconds = 2;

    @Override
    Table run() throws IOException {
        StringBuilder sources = new StringBuilder();
        for (Path path : paths) {
            try (Stream<Path> files = Files.walk(path)) {
                files.filter(file -> file.toString().endsWith(".java"))
                        .sorted()
                        .forEach(file -> sources.append(DataFiles.text(file)));
            }
        }
        String text = sources.toString();
        require(!text.isBlank(), "there is no Java source in " + paths);
        Map<String, Trial> trials = Map.of(
                "1. regexc", classes -> regexc((RegexLexer<?>) Trial.instance(classes, "RulesLexer"), text),
                "2. JFlex", classes -> () -> ((Tokenizer) Trial.instance(classes, "Flex")).read(text),
                "3. A loop over Patterns", classes -> loop(text));
        return race(seconds, generate(), "-Xss64m", "char", text.length(), trials);
    }

    private Path generate() throws IOException {
        Path flex = harness.workspace().unpack("java.flex");
        for (int kind = 0; kind <= SKIP; kind++) {
            String action = kind == SKIP ? " { }\n" : " { return " + kind + "; }\n";
            Files.writeString(flex, RULES.get(kind) + action, StandardOpenOption.APPEND);
        }
        harness.workspace().java("-cp", Workspace.CLASS_PATH, "jflex.Main", "-q", flex);
        var rules = RULES.stream().limit(SKIP).map(rule -> new Expression(rule, 0));
        return javac.compile(List.of(
                new Source("Flex", DataFiles.text(flex.resolveSibling("Flex.java"))),
                Source.regexEnum(
                        "@dev.regexc.Lexer(skip = " + JavaText.literal(RULES.get(SKIP)) + ")", rules.toList())));
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of the rules.
    private static Trial.Pass regexc(RegexLexer<?> lexer, String text) {
        TokenCursor<?> cursor = lexer.cursor("");
        return () -> {
            long hash = 0;
            for (cursor.reset(text); cursor.next(); ) {
                hash = Side.mix(hash + cursor.kind().ordinal(), cursor.start(), cursor.end());
            }
            return hash;
        };
    }

    private static Trial.Pass loop(String text) {
        Matcher[] rules =
                RULES.stream().map(rule -> Pattern.compile(rule).matcher(text)).toArray(Matcher[]::new);
        return () -> {
            long hash = 0;
            for (int start = 0, end = 0; start < text.length(); start = end) {
                int winner = -1;
                for (int kind = 0; kind < rules.length; kind++) {
                    if (rules[kind].region(start, text.length()).lookingAt() && rules[kind].end() > end) {
                        winner = kind;
                        end = rules[kind].end();
                    }
                }
                hash = winner < SKIP ? Side.mix(hash + winner, start, end) : hash;
            }
            return hash;
        };
    }
}
