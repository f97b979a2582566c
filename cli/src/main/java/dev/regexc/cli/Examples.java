package dev.regexc.cli;

import java.util.Map;
import picocli.CommandLine;

/** The examples at the end of {@code --help}. */
final class Examples {
    private static final Map<String, String> BY_COMMAND = Map.of(
            "audit", "regexc audit --fail-below 10000 target/classes",
            "explain", "regexc explain 'id-(?<number>\\d+)'",
            "draw", "regexc draw --dfa '[+-]?\\d+' | dot -Tsvg > number.svg",
            "lexer", "regexc lexer IF=if 'NAME=[a-z]+' --skip '\\s+'",
            "source", "regexc source --interface com.example.ZipCode '\\d{5}'",
            "try", "echo 'width=80' | regexc try '(?<key>\\w+)=(\\d+)'");

    private static final String DASHES = "%nPut -- before a pattern that looks like an option.";

    private Examples() {}

    /** Gives each command its example, and the list of commands all of them. */
    static void addTo(CommandLine main) {
        StringBuilder all = new StringBuilder("%nExamples:%n");
        main.getSubcommands().forEach((name, command) -> {
            String line = "  " + BY_COMMAND.get(name) + "%n";
            command.getCommandSpec().usageMessage().footer("%nExample:%n" + line + DASHES);
            all.append(line);
        });
        main.getCommandSpec().usageMessage().footer(all + DASHES);
    }
}
