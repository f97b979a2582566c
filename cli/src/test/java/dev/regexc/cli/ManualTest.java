package dev.regexc.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each console example in the manual prints what the manual shows. */
class ManualTest {
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```console\n\\$ ([^\n]*)\n(.*?)```");

    /** The examples quote whole words, and only with single quotes. */
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

    static Stream<Arguments> examples() throws IOException {
        return EXAMPLE.matcher(Files.readString(Path.of("../docs/cli.md")).replace("\r", ""))
                .results()
                .map(example -> Arguments.of(example.group(1), example.group(2)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("examples")
    void printsWhatTheManualShows(String command, String shown) {
        List<String> words = WORD.matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
        String input = switch (words.get(0)) {
            case "echo" -> words.get(1) + "\n";
            case "printf" -> words.get(1).translateEscapes();
            default -> "";
        };
        List<String> arguments = words.subList(words.indexOf("regexc") + 1, words.size());
        Run run = Run.piped(input, arguments.toArray(String[]::new));
        assertEquals(0, run.status(), run::toString);
        assertEquals(shown, run.out() + run.err());
    }
}
